package swallowing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.junit.CaptureQueries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.View;

/** A refusal that a view catches on a server's thread fails the test, as docs/testing.md says. */
class SwallowedRefusalTest {
  @Controller
  @EnableAutoConfiguration
  static class Application {
    @Autowired JdbcTemplate jdbc;

    @GetMapping("/clean")
    View clean() {
      return (model, request, response) -> response.getWriter().print("Menu");
    }

    @GetMapping("/swallowing")
    View swallowing() {
      return (model, request, response) -> {
        try {
          jdbc.execute("select 1");
        } catch (QueriesDisabledException e) {
          response.getWriter().print("Menu");
        }
      };
    }
  }

  /** Run only by the test below, since one of these is meant to fail. */
  @SpringBootTest(
      classes = Application.class,
      webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
      properties = {"zen.mode=throw", "zen.error-page.enabled=false", "server.address=127.0.0.1"})
  @CaptureQueries(allThreads = true)
  static class Visits {
    @LocalServerPort int port;

    @Test
    void clean() {
      assertThat(get("/clean")).isEqualTo("Menu");
    }

    @Test
    void swallowing() {
      assertThat(get("/swallowing")).isEqualTo("Menu");
    }

    private String get(String path) {
      return RestClient.create("http://127.0.0.1:" + port + path)
          .get()
          .retrieve()
          .body(String.class);
    }
  }

  @Test
  void onlyTheVisitWithARefusalFails() {
    var events =
        EngineTestKit.engine("junit-jupiter")
            .selectors(selectClass(Visits.class))
            .execute()
            .testEvents();
    List<Throwable> failures =
        events
            .failed()
            .map(event -> event.getRequiredPayload(TestExecutionResult.class))
            .flatMap(result -> result.getThrowable().stream())
            .toList();

    assertThat(events.succeeded().count()).isEqualTo(1);
    assertThat(failures).hasSize(1);
    assertThat(failures.get(0))
        .hasMessageContaining("A ban refused 1 query, and the exception was caught.");
  }
}
