package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Mode;
import io.github.zenqueries.Position;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** Adding a template engine, as docs/architecture.md shows it. */
class AdapterTest {
  /** An engine whose templates are lines of text, some of which name a value. */
  static final class Engine {
    private int line;
    private String expression;

    String render(List<String> template, Map<String, Callable<?>> model) throws Exception {
      StringBuilder page = new StringBuilder();
      for (line = 1; line <= template.size(); line++) {
        expression = template.get(line - 1);
        page.append(model.getOrDefault(expression, () -> expression).call());
      }
      return page.toString();
    }
  }

  record Rendering(String name, Engine engine) implements Adapter {
    @Override
    public Block block() {
      return Block.DISABLED;
    }

    @Override
    public void describe(Description description) {
      var position = new Position(name, engine.line, null);
      description.template(List.of(new Description.Spot(position, engine.expression)), List.of());
    }
  }

  private final DataSource db =
      ZenDataSource.wrap(Sql.h2(), ZenPolicy.builder().mode("/old/**", Mode.LOG).build());

  private String render(String... lines) throws Exception {
    Engine engine = new Engine();
    List<String> template = List.of(lines);
    Map<String, Callable<?>> model =
        Map.of(
            "$title",
            () -> "Menu",
            "$items",
            () -> {
              Sql.run(db, "select 1");
              return 1;
            });
    try (Scope scope = new Rendering("menu.txt", engine).enter()) {
      return engine.render(template, model);
    }
  }

  @Test
  void aCleanTemplateRendersAndAQueryIsRefusedWithItsLine() throws Exception {
    assertThat(render("# ", "$title")).isEqualTo("# Menu");
    assertThatThrownBy(() -> render("# ", "$title", "$items"))
        .hasMessageStartingWith("Query refused while rendering menu.txt:3\n  expression  $items");
  }

  @Test
  @SuppressWarnings("deprecation")
  void anAdapterWrittenForTheFirstReleaseStillChoosesTheMode() throws SQLException {
    record Old(String path, boolean errorPage) implements Adapter {
      @Override
      public Object fingerprint() {
        return "always the same";
      }

      @Override
      public void describe(Description description) {
        description.route(path);
        description.repeatable();
        if (errorPage) {
          description.reportOnly();
        }
      }
    }
    List<Boolean> refused = new ArrayList<>();
    for (Old adapter :
        List.of(new Old("/old/menu", false), new Old("/menu", false), new Old("/menu", true))) {
      try (var ban = Zen.queriesDisabled();
          var scope = adapter.enter()) {
        refused.add(Sql.isRefused(db));
      }
    }
    assertThat(refused).containsExactly(false, true, false);
  }
}
