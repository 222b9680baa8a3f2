package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class CaptureTest {
  private final ZenPolicy policy = ZenPolicy.builder().build();
  private final DataSource db = ZenDataSource.wrap(Sql.h2(), policy, "shop");

  @Test
  void capturesNestAndKnowTheirOrigin() throws SQLException {
    try (var outer = Zen.capture()) {
      Sql.run(db, "select 1");
      try (var inner = Zen.capture()) {
        Zen.runWithQueriesDangerouslyEnabled(
            () -> new Page("menu.html", 14, null).render(() -> Sql.run(db, "select 2")));
        assertThat(inner.queries())
            .singleElement()
            .satisfies(
                query ->
                    assertThat(query.origin().position().orElseThrow())
                        .hasToString("menu.html:14"));
      }
      assertThat(outer.queries())
          .extracting(ExecutedQuery::sql)
          .containsExactly("select 1", "select 2");
      ExecutedQuery first = outer.queries().get(0);
      assertThat(first.dataSource()).isEqualTo("shop");
      assertThat(first.duration()).isPositive();
      assertThat(first.origin().cause()).startsWith("query by example.Sql.run(Sql.java:");
    }
  }

  @Test
  void otherThreadsAreSeenOnlyOnRequest() throws Exception {
    Callable<Boolean> query = () -> Sql.isRefused(db);
    ExecutorService worker = Executors.newSingleThreadExecutor();
    try (var own = Zen.capture();
        var all = Zen.captureAllThreads()) {
      worker.submit(query).get();
      worker.submit(Zen.wrap(query)).get();
      assertThat(own.count()).isEqualTo(1);
      assertThat(all.count()).isEqualTo(2);
    } finally {
      worker.shutdown();
    }
  }

  @Test
  void pastItsLimitACaptureKeepsCounting() throws SQLException {
    try (Connection connection = db.getConnection();
        var capture = Zen.capture()) {
      PreparedStatement select = connection.prepareStatement("select 1");
      for (int i = 0; i < QueryCapture.LIMIT + 5; i++) {
        select.execute();
      }
      assertThat(capture.queries()).hasSize(QueryCapture.LIMIT);
      assertThat(capture).hasToString("10005 queries (detail dropped for the last 5)");
    }
  }

  @Test
  void listenersSeeTheirScopeOrTheWholeApplication() throws SQLException {
    List<String> seen = new ArrayList<>();
    policy.addQueryListener(query -> seen.add("application " + query));
    try (var scope = Zen.listen(query -> seen.add("scope " + query))) {
      Sql.run(db, "select 1");
    }
    Sql.run(db, "select 2");
    assertThat(seen)
        .containsExactly("application select 1", "scope select 1", "application select 2");
  }
}
