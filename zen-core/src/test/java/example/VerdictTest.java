package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import example.Shop.GiftOrder;
import io.github.zenqueries.Adapter;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Description;
import io.github.zenqueries.Mode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A verdict follows from the statement and its surroundings alone. */
class VerdictTest {
  static final class Allowed {
    private Allowed() {}

    static void load(Object lazy) {
      Zen.fetch(lazy);
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void aLoadThatWasLetThroughBeforeIsStillAllowedInAnAllowedClass() {
    Adapter repeatable =
        new Adapter() {
          @Override
          public void describe(Description description) {
            description.repeatable();
          }
        };
    ZenPolicy policy = ZenPolicy.builder().mode(Mode.LOG).allow(Allowed.class.getName()).build();
    try (SessionFactory factory = Shop.open(ZenDataSource.wrap(Sql.h2(), policy), false);
        Session session = factory.openSession()) {
      List<GiftOrder> orders = session.createQuery("from GiftOrder", GiftOrder.class).list();
      new Page("orders.html")
          .render(
              () -> {
                try (Scope scope = repeatable.enter()) {
                  Zen.fetch(orders.get(0).notes);
                  Allowed.load(orders.get(1).notes);
                }
              });
    }
    assertThat(policy.sites()).singleElement().extracting(SiteCount::count).isEqualTo(1L);
  }

  @Test
  void aFailedExplanationChangesNoVerdict(@TempDir Path folder) throws Exception {
    record Unreadable(String name) implements Adapter {
      @Override
      public void describe(Description description) {
        description.template(
            name,
            () -> {
              throw new NoSuchMethodError();
            },
            () -> {
              throw new IllegalStateException();
            });
      }
    }
    Path file =
        Files.writeString(
            folder.resolve("b.txt"), "zen-queries baseline 1\nold.html -> example.Sql.run");
    DataSource db =
        ZenDataSource.wrap(Sql.h2(), ZenPolicy.builder().baseline(Baseline.read(file)).build());
    for (String page : List.of("old.html", "new.html")) {
      try (var ban = Zen.queriesDisabled();
          var scope = new Unreadable(page).enter()) {
        assertThat(Sql.isRefused(db)).isEqualTo(page.equals("new.html"));
      }
    }
  }

  @Test
  void aFailureToFindTheSiteIsWarnedOfOnce() throws SQLException {
    record Broken() implements Adapter {
      @Override
      public void describe(Description description) {
        throw new NoSuchMethodError();
      }
    }
    DataSource db = ZenDataSource.wrap(Sql.h2());
    try (var log = new LogLines();
        var ban = Zen.queriesDisabled();
        var scope = new Broken().enter()) {
      assertThat(List.of(Sql.isRefused(db), Sql.isRefused(db))).containsOnly(true);
      assertThat(log.lines)
          .filteredOn(line -> line.startsWith("Could not find the site"))
          .singleElement()
          .asString()
          .endsWith("Broken");
    }
  }

  @Test
  void aLogHandlerMayWriteToTheGuardedDatabase() throws SQLException {
    DataSource db = ZenDataSource.wrap(Sql.h2());
    List<Boolean> refused = new ArrayList<>();
    Handler writing =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord entry) {
            refused.add(assertDoesNotThrow(() -> Sql.isRefused(db)));
          }
        };
    Logger logger = Logger.getLogger("io.github.zenqueries");
    logger.addHandler(writing);
    try (var ban = Zen.queriesDisabled()) {
      assertThat(Sql.isRefused(db)).isTrue();
    } finally {
      logger.removeHandler(writing);
    }
    assertThat(refused).containsExactly(false);
  }
}
