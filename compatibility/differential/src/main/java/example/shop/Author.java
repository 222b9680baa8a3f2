package example.shop;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** What a book loads lazily. */
@Entity
@JsonIgnoreProperties("hibernateLazyInitializer")
public class Author {
  @Id private int id;
  private String name = "";

  public int getId() {
    return id;
  }

  public String getName() {
    return name;
  }
}
