package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.shop.Pizza;
import example.shop.Pizzas;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.micrometer.core.instrument.MeterRegistry;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/**
 * Plants a marked value wherever a user's data can go, and looks for it in the log, exception
 * messages, metrics, Actuator, the baseline and the report.
 */
@ExtendWith(OutputCaptureExtension.class)
class PlantedDataTest {
  private static final String MARK = "s3cr3t";
  private static final List<String> PATHS =
      List.of("repeat", "bound", "literals", "keys", "nested-keys", "page", "unnamed-view");

  @Controller
  static class Planted {
    private final JdbcTemplate jdbc;
    private final Pizzas pizzas;

    Planted(JdbcTemplate jdbc, Pizzas pizzas) {
      this.jdbc = jdbc;
      this.pizzas = pizzas;
    }

    @GetMapping("/planted/bound/{value}")
    View bound(@PathVariable String value) {
      return (model, request, response) -> jdbc.queryForList("select ?", value);
    }

    @GetMapping("/planted/literals/{value}")
    @ResponseBody
    String literals(@PathVariable String value) {
      String sql = "/* # */ select 'it''s #', N'#', $$#$$, '" + "x".repeat(3_000) + "#' -- #";
      Zen.runWithQueriesDisabled(() -> jdbc.execute(sql.replace("#", value)));
      return "done";
    }

    @GetMapping("/planted/repeat/{value}")
    @ResponseBody
    String repeat(@PathVariable String value) {
      for (int i = 0; i < 4; i++) {
        jdbc.queryForList("select '" + value + "' as repeated, ?", value);
      }
      return literals(value);
    }

    @GetMapping("/planted/keys/{value}")
    @ResponseBody
    Map<String, Pizza> keys(@PathVariable String value) {
      return Map.of(value + "@example.com", pizzas.findAll().get(0));
    }

    @GetMapping("/planted/nested-keys/{value}")
    @ResponseBody
    List<Map<String, Map<String, Pizza>>> nestedKeys(@PathVariable String value) {
      return List.of(Map.of(value, keys(value)));
    }

    @GetMapping("/planted/page/{value}")
    String page(Map<String, Object> model) {
      model.put("pizzas", pizzas.findAll());
      return "menu";
    }

    /** Spring names this view after the URL. */
    @GetMapping("/planted/unnamed-view/{value}")
    void unnamedView() {}

    @Bean
    ViewResolver anyPlantedName() {
      class Resolver implements ViewResolver, org.springframework.core.Ordered {
        @Override
        public View resolveViewName(String name, Locale locale) {
          return name.startsWith("planted/") ? bound(name) : null;
        }

        @Override
        public int getOrder() {
          return HIGHEST_PRECEDENCE;
        }
      }
      return new Resolver();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zen.mode=log", "zen.mode=explain", "zen.baseline.record=true"})
  void appearsInNoOutput(String setting, CapturedOutput log, @TempDir Path folder)
      throws Exception {
    Path baseline = Files.writeString(folder.resolve("baseline.txt"), "zen-queries baseline 1\n");
    Path report = folder.resolve("report.html");
    List<String> outputs = new ArrayList<>();
    List<Violation> violations = new ArrayList<>();

    try (Running shop =
        new Running(
            Planted.class,
            setting,
            "zen.baseline.location=" + baseline,
            "zen.repeats.mode=log",
            "zen.report.location=" + report)) {
      for (String path : PATHS) {
        String body = shop.get("/planted/" + path + "/" + MARK + "?token=" + MARK).body();
        assertThat(shop.violations).as(path).isNotEmpty();
        violations.addAll(shop.violations);
        if (body.contains("\"status\":500")) {
          outputs.add(Running.json(body).get("message").asString());
        }
      }
      outputs.add(shop.clean("/actuator/zen"));
      shop.context
          .getBean(MeterRegistry.class)
          .find("zen.violations")
          .meters()
          .forEach(meter -> outputs.add(meter.getId().toString()));
    }
    violations.forEach(violation -> outputs.add(violation.toString()));
    outputs.add(Files.readString(baseline));
    outputs.addAll(Files.readAllLines(report));
    outputs.addAll(log.getAll().lines().toList());

    assertThat(outputs.stream().filter(text -> text.contains(MARK))).isEmpty();
    assertThat(log.getAll()).contains("select '...', '...'", "*.toppings");
    assertThat(report)
        .content()
        .contains("select '...' as repeated", "*.toppings", "GET /planted/unnamed-view/{value}");
    assertThat(violations).anyMatch(violation -> violation.sql().contains(MARK));
  }

  @Test
  void anEntryThatNamesAViewByItsUrlStillAdmitsThatUrl(@TempDir Path folder) throws Exception {
    Path baseline =
        Files.writeString(
            folder.resolve("baseline.txt"),
            "zen-queries baseline 1\nplanted/unnamed-view/1 -> example.PlantedDataTest$Planted.bound");

    try (Running shop = new Running(Planted.class, "zen.baseline.location=" + baseline)) {
      assertThat(shop.get("/planted/unnamed-view/1").statusCode()).isEqualTo(200);
      assertThat(shop.refused("/planted/unnamed-view/2").site().place())
          .isEqualTo("/planted/unnamed-view/{value}");
    }
  }
}
