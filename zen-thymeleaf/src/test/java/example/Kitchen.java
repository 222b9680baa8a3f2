package example;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.thymeleaf.ZenDialect;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.h2.jdbcx.JdbcDataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Trays and their items, whose few cooks are shared between rows and between associations. */
public final class Kitchen implements AutoCloseable {
  @Entity(name = "Cook")
  public static class Cook {
    @Id long id;
    String name = "Ada";

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Tray")
  public static class Tray {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Cook bakedBy;

    public Cook getBakedBy() {
      return bakedBy;
    }
  }

  @Entity(name = "Item")
  public static class Item {
    @Id long id;
    @ManyToOne Tray tray;

    @ManyToOne(fetch = FetchType.LAZY)
    Cook bakedBy;

    @ManyToOne(fetch = FetchType.LAZY)
    Cook checkedBy;

    public Tray getTray() {
      return tray;
    }

    public Cook getBakedBy() {
      return bakedBy;
    }

    public Cook getCheckedBy() {
      return checkedBy;
    }
  }

  /** The cook of each item's tray, who baked it, and who checked it. */
  private static final long[][] COOKS = {
    {1, 1, 2}, {3, 2, 1}, {2, 3, 4}, {5, 4, 3}, {5, 6, 7}, {5, 7, 6}
  };

  final ZenPolicy policy;
  private final SessionFactory factory;
  private final TemplateEngine engine = new TemplateEngine();

  Kitchen(ZenPolicy.Builder builder) {
    policy = builder.build();
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    Configuration configuration =
        new Configuration()
            .addAnnotatedClasses(Cook.class, Tray.class, Item.class)
            .setProperty("hibernate.hbm2ddl.auto", "create-drop");
    configuration
        .getProperties()
        .put("jakarta.persistence.nonJtaDataSource", ZenDataSource.wrap(h2, policy));
    factory = configuration.buildSessionFactory();
    factory.inTransaction(Kitchen::fill);
    engine.setTemplateResolver(new ClassLoaderTemplateResolver());
    engine.addDialect(new ZenDialect());
  }

  private static void fill(Session session) {
    for (long id = 1; id <= 7; id++) {
      Cook cook = new Cook();
      cook.id = id;
      session.persist(cook);
    }
    for (int row = 0; row < COOKS.length; row++) {
      Item item = new Item();
      item.tray = new Tray();
      item.id = row;
      item.tray.id = row;
      item.tray.bakedBy = session.find(Cook.class, COOKS[row][0]);
      item.bakedBy = session.find(Cook.class, COOKS[row][1]);
      item.checkedBy = session.find(Cook.class, COOKS[row][2]);
      session.persist(item.tray);
      session.persist(item);
    }
  }

  /** Renders the items with these ids, in this order. False if the page is refused. */
  boolean renders(String template, List<Long> rows) {
    try (Session session = factory.openSession()) {
      List<Item> items = rows.stream().map(id -> session.find(Item.class, id)).toList();
      return engine
          .process("kitchen/" + template, new Context(Locale.ROOT, Map.of("items", items)))
          .contains("Ada");
    } catch (RuntimeException e) {
      if (QueriesDisabledException.findIn(e).isEmpty()) {
        throw e;
      }
      return false;
    }
  }

  List<String> causes() {
    return policy.sites().stream().map(counted -> counted.site().cause()).sorted().toList();
  }

  @Override
  public void close() {
    factory.close();
  }

  /** Records a baseline. Run it with a release's jars first on the class path. */
  public static void main(String[] file) {
    try (Kitchen kitchen =
            new Kitchen(ZenPolicy.builder().baseline(Baseline.record(Path.of(file[0]))));
        ZenPolicy policy = kitchen.policy) {
      kitchen.renders("both.html", List.of(4L, 5L));
      kitchen.renders("baker.html", List.of(0L));
    }
  }
}
