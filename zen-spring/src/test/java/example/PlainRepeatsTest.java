package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.spring.EnableZenQueries;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

/** Repeats in Spring MVC without Boot, and with no filter. */
class PlainRepeatsTest {
  @EnableZenQueries
  static class Enabled {}

  @Controller
  static class Loops {
    private final JdbcTemplate jdbc;

    Loops(DataSource dataSource) {
      jdbc = new JdbcTemplate(dataSource);
    }

    @GetMapping("/body/{times}")
    @ResponseBody
    String body(@PathVariable("times") int times) {
      for (int i = 0; i < times; i++) {
        jdbc.queryForObject("select 7", Integer.class);
      }
      return "done";
    }

    @GetMapping("/by-hand/{times}")
    void byHand(@PathVariable("times") int times, HttpServletResponse response) throws IOException {
      response.getWriter().print(body(times));
    }
  }

  private static PlainMvc start(String... properties) {
    return new PlainMvc(
        PlainMvc.with(properties),
        Enabled.class,
        PlainShop.Data.class,
        PlainShop.Web.class,
        Loops.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/body/", "/by-hand/"})
  void throwFailsARequestFromTheThresholdOn(String path) throws Exception {
    try (var mvc = start("zen.repeats.mode=throw", "zen.repeats.threshold=5")) {
      assertThat(mvc.text(path + 4)).isEqualTo("done");
      assertThat(mvc.refused(path + 5).headline())
          .isEqualTo("Repeated 5 times in GET " + path + "{times}");
      assertThat(mvc.text(path + 4)).isEqualTo("done");
    }
  }

  @Test
  void logExplainsOnceWithTheWholeCount() throws Exception {
    try (var mvc = start("zen.repeats.mode=log");
        var log = new LogLines()) {
      assertThat(mvc.text("/body/9")).isEqualTo("done");
      assertThat(mvc.text("/body/9")).isEqualTo("done");
      assertThat(log.warnings())
          .singleElement()
          .asString()
          .contains("Repeated 9 times in GET /body/{times}", "query by Loops.body");
    }
  }

  @ParameterizedTest
  @CsvSource({"mode, explain", "mode, true", "threshold, 1", "threshold, many"})
  void aBadValueStopsStartUp(String name, String value) {
    assertThatThrownBy(() -> start("zen.repeats." + name + "=" + value))
        .hasStackTraceContaining("zen.repeats." + name)
        .hasStackTraceContaining(value);
  }
}
