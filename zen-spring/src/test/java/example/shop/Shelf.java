package example.shop;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.annotations.Fetch;
import org.hibernate.annotations.FetchMode;

/** Loading one takes a second statement, for its labels. */
@Entity
@JsonIgnoreProperties("hibernateLazyInitializer")
public class Shelf {
  @Id long id;

  @ElementCollection(fetch = FetchType.EAGER)
  @Fetch(FetchMode.SELECT)
  List<String> labels = new ArrayList<>();

  @ManyToMany List<Shelf> below = new ArrayList<>();
  @ManyToMany List<Pizza> pizzas = new ArrayList<>();

  public List<String> getLabels() {
    return labels;
  }

  public List<Shelf> below() {
    return below;
  }

  public List<Pizza> pizzas() {
    return pizzas;
  }
}
