package example;

import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.BatchSize;

/** A Hibernate model with every kind of lazy association. */
final class Shop {
  private Shop() {}

  @Entity(name = "Person")
  static class User {
    @Id long id;
    String name = "Ada";

    String name() {
      return name;
    }

    @Override
    public String toString() {
      throw new AssertionError("toString was called");
    }
  }

  @Entity(name = "Oven")
  @BatchSize(size = 10)
  static class Oven {
    @Id long id;

    long number() {
      return id;
    }
  }

  @Embeddable
  static class Delivery {
    @ManyToOne(fetch = FetchType.LAZY)
    User signedBy;

    @ElementCollection List<String> hints = new ArrayList<>(List.of("ring twice"));
  }

  @Entity(name = "Orders")
  @Inheritance(strategy = InheritanceType.JOINED)
  static class Order {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    User customer;

    @ManyToOne(fetch = FetchType.LAZY)
    User receivedBy;

    @ManyToOne(fetch = FetchType.LAZY)
    User deliveredBy;

    @ManyToOne(fetch = FetchType.LAZY)
    Oven oven;

    @Embedded Delivery delivery = new Delivery();

    @OneToMany(mappedBy = "order")
    @BatchSize(size = 10)
    List<Item> items = new ArrayList<>();

    @ElementCollection Map<String, String> notes = new HashMap<>(Map.of("crust", "thin"));
  }

  @Entity(name = "GiftOrder")
  static class GiftOrder extends Order {
    @ManyToOne(fetch = FetchType.LAZY)
    User recipient;
  }

  @Entity(name = "Item")
  static class Item {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Order order;

    @ManyToOne(fetch = FetchType.LAZY)
    User bakedBy;
  }

  /** Order 1 has six different users. In order 2 one user has received and delivered. */
  static SessionFactory open(DataSource dataSource, boolean loadOutsideSessions) {
    SessionFactory factory =
        Hibernates.open(
            dataSource,
            Map.of("hibernate.enable_lazy_load_no_trans", loadOutsideSessions),
            User.class,
            Oven.class,
            Order.class,
            GiftOrder.class,
            Item.class);
    factory.inTransaction(
        session -> {
          Iterator<User> users =
              LongStream.iterate(1, id -> id + 1)
                  .mapToObj(
                      id -> {
                        User user = new User();
                        user.id = id;
                        session.persist(user);
                        return user;
                      })
                  .iterator();
          for (long id = 1; id <= 2; id++) {
            GiftOrder order = new GiftOrder();
            order.id = id;
            order.customer = users.next();
            order.receivedBy = users.next();
            order.deliveredBy = id == 1 ? users.next() : order.receivedBy;
            order.recipient = users.next();
            order.delivery.signedBy = users.next();
            order.oven = new Oven();
            order.oven.id = id;
            Item item = new Item();
            item.id = id;
            item.order = order;
            item.bakedBy = users.next();
            List.of(order.oven, order, item).forEach(session::persist);
          }
        });
    return factory;
  }
}
