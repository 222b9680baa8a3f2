package example.junit.dialects;

import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.TableGenerator;
import jakarta.persistence.Version;
import java.time.LocalDateTime;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/**
 * Entities of every id strategy, on a Hibernate that writes SQL for a database that is not there.
 */
final class Warehouse {
  private Warehouse() {}

  @Entity(name = "Crate")
  static class Crate {
    @Id @GeneratedValue Long id;
    int kg;
    String zone;
    LocalDateTime made;

    @ManyToOne(fetch = FetchType.LAZY)
    Pallet pallet;
  }

  @Entity(name = "Pallet")
  static class Pallet {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    Long id;

    String zone;
    @Version int version;
  }

  @Entity(name = "Label")
  static class Label {
    @Id Long id = 1L;
    String text = "fragile";
  }

  @Entity(name = "Ticket")
  static class Ticket {
    @Id
    @GeneratedValue(strategy = GenerationType.TABLE)
    Long id;
  }

  @Entity(name = "Docket")
  static class Docket {
    @Id
    @GeneratedValue(strategy = GenerationType.TABLE, generator = "counters")
    @TableGenerator(
        name = "counters",
        table = "counter",
        pkColumnName = "kind",
        valueColumnName = "n")
    Long id;
  }

  @Entity(name = "Vehicle")
  @Inheritance(strategy = InheritanceType.JOINED)
  static class Vehicle {
    @Id Long id;
    int wheels;
  }

  @Entity(name = "Truck")
  static class Truck extends Vehicle {
    int axles;
  }

  static SessionFactory open(String dialect) {
    Configuration configuration =
        new Configuration()
            .addAnnotatedClass(Crate.class)
            .addAnnotatedClass(Pallet.class)
            .addAnnotatedClass(Label.class)
            .addAnnotatedClass(Ticket.class)
            .addAnnotatedClass(Docket.class)
            .addAnnotatedClass(Vehicle.class)
            .addAnnotatedClass(Truck.class)
            .setProperty("hibernate.boot.allow_jdbc_metadata_access", "false")
            .setProperty("hibernate.dialect", "org.hibernate.dialect." + dialect + "Dialect");
    configuration
        .getProperties()
        .put("hibernate.connection.datasource", ZenDataSource.wrap(IdleDriver.dataSource()));
    return configuration.buildSessionFactory();
  }
}
