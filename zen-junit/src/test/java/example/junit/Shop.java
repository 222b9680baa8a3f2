package example.junit;

import io.github.zenqueries.ZenPolicy;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** A pizza shop on Hibernate. */
final class Shop implements AutoCloseable {
  private final Database database;
  private final SessionFactory sessions;

  Shop(Engine engine) {
    this(engine, configuration -> {});
  }

  Shop(Engine engine, Consumer<Configuration> settings) {
    this(engine, settings, ZenPolicy.builder().build());
  }

  Shop(Engine engine, Consumer<Configuration> settings, ZenPolicy policy) {
    database = new Database(engine, policy, "shop");
    Configuration configuration =
        new Configuration()
            .addAnnotatedClass(Pizza.class)
            .addAnnotatedClass(Topping.class)
            .addAnnotatedClass(Chef.class)
            .setProperty("hibernate.hbm2ddl.auto", "create-only")
            .setProperty("hibernate.default_batch_fetch_size", "1")
            .setProperty("hibernate.use_sql_comments", String.valueOf(engine != Engine.H2))
            .setProperty(
                "hibernate.globally_quoted_identifiers", String.valueOf(engine != Engine.H2));
    settings.accept(configuration);
    configuration.getProperties().put("hibernate.connection.datasource", database.dataSource);
    sessions = configuration.buildSessionFactory();
  }

  void transaction(Consumer<Session> work) {
    sessions.inTransaction(work);
  }

  /** Replaces the pizzas by this many, each with one topping. */
  void stock(int pizzas) {
    transaction(
        session -> {
          session.createMutationQuery("delete Pizza").executeUpdate();
          for (int i = 0; i < pizzas; i++) {
            Topping topping = new Topping();
            session.persist(topping);
            Pizza pizza = new Pizza();
            pizza.name = "Pizza " + i;
            pizza.toppings.add(topping);
            session.persist(pizza);
          }
        });
  }

  int menu() {
    return countToppings("from Pizza");
  }

  int fetchedMenu() {
    return countToppings("from Pizza p left join fetch p.toppings");
  }

  void raisePrices() {
    transaction(
        session ->
            session.createMutationQuery("update Pizza set price = price + 1").executeUpdate());
  }

  List<Pizza> cheaperThan(int price) {
    return sessions.fromTransaction(
        session ->
            session
                .createQuery(
                    "from Pizza p left join fetch p.chef where p.price < :price order by p.name",
                    Pizza.class)
                .setParameter("price", price)
                .setMaxResults(10)
                .list());
  }

  private int countToppings(String query) {
    try (Session session = sessions.openSession()) {
      int toppings = 0;
      for (Pizza pizza : session.createQuery(query, Pizza.class).list()) {
        toppings += pizza.toppings.size();
      }
      return toppings;
    }
  }

  @Override
  public void close() throws SQLException {
    try (database) {
      sessions.close();
    }
  }
}
