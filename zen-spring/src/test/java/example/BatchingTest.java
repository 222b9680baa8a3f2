package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class BatchingTest {
  private static final List<String> PAGES =
      List.of("/old/page?view=menu", "/old/page?view=all.jsp", "/api/pizzas");

  /** The bodies and violations of the pages, and the statements that each took on the pizzas. */
  private record Visit(List<String> seen, List<Long> statements) {}

  @Test
  void changesNothingButTheNumberOfStatements() throws Exception {
    Visit lazy = visit("zen.batch.enabled=false");
    Visit batched = visit("zen.batch.enabled=true");

    assertThat(batched.seen()).isEqualTo(lazy.seen());
    assertThat(lazy.statements()).allMatch(count -> count > 100);
    assertThat(batched.statements()).allMatch(count -> count <= 1 + 2 * 4);
  }

  private static Visit visit(String batching) throws Exception {
    try (Running shop =
        new Running("zen.log-paths=/old/**,/api/*", "zen.batch.size=50", batching)) {
      JdbcTemplate jdbc = new JdbcTemplate(shop.context.getBean(DataSource.class));
      String rows = " from system_range(3, 100)";
      jdbc.update("insert into cook (id, name) select x, 'Cook ' || x" + rows);
      jdbc.update("insert into pizza (id, name, cook_id) select x, 'Pizza ' || x, x" + rows);
      jdbc.update("insert into pizza_toppings (pizza_id, toppings) select x, 'No. ' || x" + rows);
      Visit visit = new Visit(new ArrayList<>(), new ArrayList<>());
      for (String page : PAGES) {
        try (QueryCapture capture = Zen.captureAllThreads()) {
          visit.seen().add(shop.get(page).body().replaceAll("value=\"[^\"]{30,}\"", "token"));
          shop.violations.forEach(violation -> visit.seen().add(violation.origin().toString()));
          visit
              .statements()
              .add(
                  capture.queries().stream()
                      .filter(q -> q.sql().matches(".* from (pizza|cook).*"))
                      .count());
        }
      }
      shop.refused("/page?view=menu");
      return visit;
    }
  }
}
