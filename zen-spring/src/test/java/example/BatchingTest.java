package example;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class BatchingTest {
  private static final List<String> PAGES =
      List.of("/old/page?view=menu", "/old/page?view=all.jsp", "/api/pizzas");

  /** A page's body and sites, its number of violations, and its statements on pizzas and cooks. */
  private record Visit(String body, Set<String> sites, int violations, long statements) {}

  @Test
  void keepsBodiesAndSitesAndCountsTheStatementsThatRan() throws Exception {
    List<Visit> lazy = visit("zen.batch.enabled=false");
    List<Visit> batched = visit("zen.batch.enabled=true");

    assertThat(batched).map(Visit::body).isEqualTo(lazy.stream().map(Visit::body).toList());
    assertThat(batched).map(Visit::sites).isEqualTo(lazy.stream().map(Visit::sites).toList());
    assertThat(lazy).map(Visit::statements).allMatch(count -> count > 100);
    assertThat(batched).map(Visit::statements).allMatch(count -> count <= 1 + 2 * 4);
    // The controller's query is no violation.
    assertThat(batched)
        .allSatisfy(page -> assertThat(page.violations()).isEqualTo(page.statements() - 1));
  }

  private static List<Visit> visit(String batching) throws Exception {
    try (Running shop =
        new Running("zen.log-paths=/old/**,/api/*", "zen.batch.size=50", batching)) {
      JdbcTemplate jdbc = new JdbcTemplate(shop.context.getBean(DataSource.class));
      String rows = " from system_range(3, 100)";
      jdbc.update("insert into cook (id, name) select x, 'Cook ' || x" + rows);
      jdbc.update("insert into pizza (id, name, cook_id) select x, 'Pizza ' || x, x" + rows);
      jdbc.update("insert into pizza_toppings (pizza_id, toppings) select x, 'No. ' || x" + rows);
      List<Visit> visits = new ArrayList<>();
      for (String page : PAGES) {
        try (QueryCapture capture = Zen.captureAllThreads()) {
          String body = shop.get(page).body().replaceAll("value=\"[^\"]{30,}\"", "token");
          Set<String> sites =
              shop.violations.stream()
                  .map(violation -> violation.site().toString())
                  .collect(toSet());
          long statements =
              capture.queries().stream()
                  .filter(q -> q.sql().matches(".* from (pizza|cook).*"))
                  .count();
          visits.add(new Visit(body, sites, shop.violations.size(), statements));
        }
      }
      shop.refused("/page?view=menu");
      return visits;
    }
  }
}
