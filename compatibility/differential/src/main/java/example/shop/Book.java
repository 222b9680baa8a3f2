package example.shop;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.jspecify.annotations.Nullable;

/** What the pages show. */
@Entity
public class Book {
  @Id private int id;
  private String title = "";

  @ManyToOne(fetch = FetchType.LAZY)
  private @Nullable Author author;

  public int getId() {
    return id;
  }

  public String getTitle() {
    return title;
  }

  public @Nullable Author getAuthor() {
    return author;
  }
}
