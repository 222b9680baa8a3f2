package example.shop;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonView;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;

@Entity
@JsonPropertyOrder({"name", "toppings", "cook"})
public class Pizza {
  /** The JSON view that has no association. */
  public interface Summary {}

  @Id long id;
  String name;
  @ElementCollection List<String> toppings = new ArrayList<>();

  @ManyToOne(fetch = FetchType.LAZY)
  Cook cook;

  @JsonView(Summary.class)
  public String getName() {
    return name;
  }

  public void rename(String name) {
    this.name = name;
  }

  public List<String> getToppings() {
    return toppings;
  }

  public Cook getCook() {
    return cook;
  }
}
