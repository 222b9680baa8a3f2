package example.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import example.Database;
import example.EnhancingLoader;
import example.Hibernates;
import example.LogLines;
import example.Sql;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Map;
import org.hibernate.Version;
import org.junit.jupiter.api.Test;

/** Runs under the profile {@code next-hibernate}, whose criteria queries have other methods. */
class NextHibernateTest {
  @Entity(name = "Essay")
  public static class Essay extends Node {
    @Id Long id;
    String name;

    @Basic(fetch = FetchType.LAZY)
    String body;
  }

  @Test
  void aLazyColumnIsLoadedOneByOneAfterOneWarning() throws Exception {
    assumeTrue(Version.getVersionString().startsWith("8."));
    Class<?> essay = new EnhancingLoader(NextHibernateTest.class).loadClass(Essay.class.getName());
    try (var pool = Database.H2.pool();
        var factory = Hibernates.open(ZenDataSource.wrap(pool), Map.of(), essay);
        EntityManager manager = factory.openSession();
        LogLines log = new LogLines()) {
      Sql.run(
          pool, "insert into Essay (id, name, body) select x, 'essay', x from system_range(1, 4)");
      List<Node> essays =
          List.of(1L, 2L, 3L, 4L).stream().map(id -> (Node) manager.find(essay, id)).toList();

      Zen.prefetch(essays.subList(0, 2), "body");
      Zen.prefetch(essays, "body");

      assertThat(Listing.render("list", essays, "body"))
          .isEqualTo("essay.1\nessay.2\nessay.3\nessay.4\n");
      assertThat(log.lines).singleElement().asString().contains("loaded one by one");
    }
  }
}
