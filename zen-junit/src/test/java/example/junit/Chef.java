package example.junit;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;

@Entity
class Chef {
  @Id @GeneratedValue Long id;
  String name;

  @ManyToOne(fetch = FetchType.LAZY)
  Chef mentor;
}
