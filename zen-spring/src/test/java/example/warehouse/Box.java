package example.warehouse;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

@Entity
public class Box {
  @Id long id;
  @ManyToOne Maker maker;

  @OneToMany
  @JoinColumn(name = "box_id")
  List<Label> labels = new ArrayList<>();

  public List<Label> getLabels() {
    return labels;
  }
}
