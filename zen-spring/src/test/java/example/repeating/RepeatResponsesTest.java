package example.repeating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.LogLines;
import example.warehouse.Desk;
import io.github.zenqueries.Violation;
import io.github.zenqueries.spring.ZenFilter;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.HttpMethod;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What the client gets in each mode. */
class RepeatResponsesTest {
  @AutoClose
  private static final Warehouse off =
      new Warehouse("spring.config.import=classpath:repeats-off.yml");

  @AutoClose private static final Warehouse logging = new Warehouse("zen.repeats.mode=log");
  @AutoClose private static final Warehouse throwing = new Warehouse("zen.repeats.mode=throw");

  @ParameterizedTest
  @CsvSource({
    "GET, /order/view",
    "GET, /order/body",
    "POST, /order/body",
    "POST, /order/redirect",
    "POST, /order/void",
    "GET, /order/by-hand",
    "GET, /order/async",
    "GET, /order/done"
  })
  void logChangesNothingAndThrowFailsAfterTheCommit(String method, String path) throws Exception {
    assertSameAsOff(logging, method, path);
    assertThat(logging.violations)
        .extracting(Violation::outcome)
        .containsExactly(Violation.Outcome.LOGGED);

    int before = throwing.tickets();
    assertRefused(method, path, method + " " + path + " -> repeated eager load of Box.maker");
    assertThat(throwing.tickets()).isEqualTo(before + 1);
  }

  @Test
  void anAsyncHandlerFailsOnlyOnceItsWorkIsDone() throws Exception {
    int before = throwing.tickets();
    assertRefused("GET", "/order/later", "GET /order/later -> repeated eager load of Box.maker");
    assertThat(throwing.tickets()).isEqualTo(before + 1);
  }

  @ParameterizedTest
  @CsvSource({"/clean/body?before, /clean/body", "/clean/body?instead, (no pattern)"})
  void aFilterIsWatched(String path, String pattern) throws Exception {
    assertSameAsOff(logging, "GET", path);
    assertRefused(
        "GET", path, "GET " + pattern + " -> repeated query by example.warehouse.Lookups.stock");
  }

  @Test
  void aFilterAroundTheHandlerIsNotNamedAsItsCaller() throws Exception {
    assertThat(logging.violationOf("/own-loop").origin().trigger().orElseThrow())
        .matches("Desk.ownLoop\\(Desk.java:\\d+\\)");
  }

  @Test
  void aRepeatAfterTheResponseHasBeenCommittedCutsTheConnection() {
    assertThatThrownBy(() -> throwing.get("/clean/view?after")).isInstanceOf(IOException.class);
  }

  @Test
  void whatAllowLetsThroughFailsEvenALongView() throws Exception {
    assertSameAsOff(logging, "GET", "/allowed");
    assertRefused(
        "GET", "/allowed", "GET /allowed -> repeated query by example.warehouse.Lookups.stock");
  }

  @Test
  void whatABanHasReportedIsNoRepeat() throws Exception {
    assertThat(throwing.violationOf("/banned").site()).hasToString("box-labels.html -> Box.labels");
    assertThat(throwing.get("/logged/banned").statusCode()).isEqualTo(200);
    assertThat(throwing.violations).hasSize(12).allMatch(each -> each.repeats() == 0);
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /clean/view",
    "GET, /clean/body",
    "POST, /clean/body",
    "HEAD, /clean/body",
    "GET, /meant"
  })
  void aCleanOrExemptRequestIsUnchanged(String method, String path) throws Exception {
    assertSameAsOff(throwing, method, path);
    assertThat(throwing.violations).isEmpty();
  }

  @Test
  void aCleanStreamIsNotHeldBack() throws Exception {
    try (InputStream body = throwing.open("/clean/stream")) {
      assertThat(body.readNBytes(3)).asString(UTF_8).isEqualTo("12 ");
      throwing.context.getBean(Desk.class).secondHalves.add("boxes");
      assertThat(body).hasContent("boxes");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GET, /order/view",
    "GET, /order/body",
    "POST, /order/body",
    "POST, /order/redirect",
    "POST, /order/void",
    "GET, /order/by-hand"
  })
  void underMockMvcTheFailureExplainsWithOrWithoutTheFilter(String method, String path) {
    for (MockMvc mvc : List.of(throwing.mockMvc(new ZenFilter()), throwing.mockMvc())) {
      int before = throwing.tickets();
      assertThatThrownBy(
              () -> mvc.perform(MockMvcRequestBuilders.request(HttpMethod.valueOf(method), path)))
          .hasMessageContainingAll(
              "Repeated 12 times in " + method + " " + path, "on Boxes.findAll: @EntityGraph");
      assertThat(throwing.tickets()).isEqualTo(before + 1);
    }
  }

  @Test
  void underMockMvcAnAsyncRequestFailsInItsSecondDispatch() throws Exception {
    for (MockMvc mvc : List.of(throwing.mockMvc(new ZenFilter()), throwing.mockMvc())) {
      MvcResult started = mvc.perform(MockMvcRequestBuilders.get("/order/async")).andReturn();
      assertThatThrownBy(() -> mvc.perform(MockMvcRequestBuilders.asyncDispatch(started)))
          .hasMessageContaining("Repeated 12 times in GET /order/async");
    }
  }

  @Test
  void dataStaysOutOfEveryOutput() throws Exception {
    List<String> outputs = new ArrayList<>();
    try (var log = new LogLines()) {
      throwing.get("/search/planted-variable");
      outputs.add(throwing.violations.toString());
      outputs.addAll(log.warnings());
    }
    outputs.add(throwing.clean("/actuator/zen"));
    outputs.add(throwing.clean("/actuator/metrics/zen.violations"));
    assertThat(outputs)
        .noneMatch(text -> text.contains("planted"))
        .hasSize(4)
        .allMatch(text -> text.contains("GET /search/{text}"));
    assertThatThrownBy(
            () -> throwing.mockMvc().perform(MockMvcRequestBuilders.get("/search/planted")))
        .hasMessageContaining("query by Lookups.search")
        .hasMessageNotContaining("planted");
  }

  @Test
  void metricsAndActuatorCountRequests() throws Exception {
    logging.get("/summaries");
    logging.get("/summaries");
    assertThat(
            json(logging.clean(
                    "/actuator/metrics/zen.violations?tag=outcome:logged&tag=place:GET%20/summaries"))
                .at("/measurements/0/value")
                .asInt())
        .isEqualTo(2);
    assertThat(json(logging.clean("/actuator/zen")).get("sites"))
        .filteredOn(site -> site.get("site").asString().startsWith("GET /summaries -> "))
        .singleElement()
        .satisfies(
            site -> {
              assertThat(site.get("count").asInt()).isEqualTo(2);
              assertThat(site.get("repeats").asInt()).isEqualTo(12);
              assertThat(site.get("trigger").asString()).startsWith("Boxes.findAll, called by");
              assertThat(site.get("fix").asString()).startsWith("on Boxes.findAll: @EntityGraph");
            });
  }

  @Test
  void aRecordedBaselineAdmitsOldRepeatsAndNewOnesGetTheErrorPage(@TempDir Path directory)
      throws Exception {
    Path file = directory.resolve("baseline.txt");
    String location = "zen.baseline.location=" + file;
    try (var recording =
        new Warehouse("zen.repeats.mode=throw", location, "zen.baseline.record=true")) {
      assertThat(recording.get("/summaries").statusCode()).isEqualTo(200);
      recording.get("/search/planted");
    }
    assertThat(file)
        .hasContent(
            """
        zen-queries baseline 1
        GET /search/{text} -> repeated query by example.warehouse.Lookups.search
        GET /summaries -> repeated eager load of Box.maker
        """);
    try (var admitting =
        new Warehouse("zen.repeats.mode=throw", location, "zen.error-page.enabled=true")) {
      assertSameAsOff(admitting, "GET", "/summaries");
      assertThat(admitting.violations)
          .extracting(Violation::outcome)
          .containsExactly(Violation.Outcome.BASELINED);
      assertThat(json(admitting.clean("/actuator/zen")).get("stale"))
          .singleElement()
          .asString()
          .contains("/search/");
      for (String path : List.of("/order/view", "/order/by-hand", "/order/async")) {
        assertErrorPages(admitting, path);
      }
    }
  }

  private static void assertErrorPages(Warehouse warehouse, String path) throws Exception {
    HttpResponse<String> page = warehouse.send("GET", path, "text/html");
    assertThat(page.statusCode()).isEqualTo(500);
    assertThat(page.body())
        .contains(
            "eager load of Box.maker",
            "<b>12 times</b>",
            "On <code>Boxes.findAll</code>",
            "<pre>@EntityGraph(attributePaths = &quot;maker&quot;, type = LOAD)</pre>",
            "has been committed");
    HttpResponse<String> answer = warehouse.get(path);
    assertThat(answer.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/problem+json");
    JsonNode problem = json(answer.body());
    assertThat(problem.get("detail").asString()).isEqualTo("Repeated 12 times in GET " + path);
    assertThat(problem.get("repeats").asInt()).isEqualTo(12);
    assertThat(problem.get("fix").asString()).startsWith("on Boxes.findAll: @EntityGraph");
  }

  private static void assertRefused(String method, String path, String site) throws Exception {
    HttpResponse<String> response = throwing.send(method, path, "*/*");
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(json(response.body()).get("status").asInt()).isEqualTo(500);
    assertThat(response.body()).doesNotContain("select ", "Box");
    assertThat(response.headers().map()).doesNotContainKeys("location", "content-disposition");
    assertThat(throwing.violations)
        .extracting(each -> each.outcome() + " " + each.site())
        .containsExactly("REFUSED " + site);
  }

  private static void assertSameAsOff(Warehouse watched, String method, String path)
      throws Exception {
    HttpResponse<String> expected = off.send(method, path, "*/*");
    HttpResponse<String> actual = watched.send(method, path, "*/*");
    assertThat(off.violations).isEmpty();
    assertThat(actual.statusCode()).isLessThan(400).isEqualTo(expected.statusCode());
    assertThat(actual.body()).isEqualTo(expected.body());
    assertThat(headers(actual)).isEqualTo(headers(expected));
  }

  /** Without the date, and the port in a redirect. */
  private static String headers(HttpResponse<?> response) {
    return HttpHeaders.of(response.headers().map(), (name, value) -> !name.equalsIgnoreCase("date"))
        .map()
        .toString()
        .replace(":" + response.uri().getPort(), "");
  }

  private static JsonNode json(String text) {
    return JsonMapper.builder().build().readTree(text);
  }
}
