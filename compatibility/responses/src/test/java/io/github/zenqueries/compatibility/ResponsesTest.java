package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** One application, three times, on whichever container is on the class path. */
class ResponsesTest {
  /** More than any container buffers. */
  private static final int LONG = 100_000;

  /** Below, between and above the buffers of the three containers. */
  private static final List<Integer> SIZES = List.of(0, 100, 9_000, 20_000, LONG);

  private static final boolean UNDERTOW = ClassUtils.isPresent("io.undertow.Undertow", null);

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static final ConfigurableApplicationContext OFF =
      start("--spring.autoconfigure.exclude=" + ZenAutoConfiguration.class.getName());
  private static final ConfigurableApplicationContext THROWING = start("--zen.mode=throw");
  private static final ConfigurableApplicationContext HOLDING =
      start("--zen.error-page.enabled=true");

  private static ConfigurableApplicationContext start(String property) {
    return SpringApplication.run(Responses.class, property);
  }

  @AfterAll
  static void stop() {
    List.of(OFF, THROWING, HOLDING).forEach(ConfigurableApplicationContext::close);
  }

  private static HttpResponse<String> get(ConfigurableApplicationContext server, String path)
      throws Exception {
    String port = server.getEnvironment().getProperty("local.server.port");
    return CLIENT.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .timeout(Duration.ofSeconds(60))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  /** Responses that query if they are asked to. Boot has no JSP on Undertow. */
  static Stream<String> refusable() {
    return Stream.of(
            "/template?name=page&",
            "/template?name=page.jsp&",
            "/template?name=including.jsp&",
            "/forward?to=/template&name=page&",
            "/forward?to=/json&",
            "/json?",
            "/steps/write?",
            "/steps/include?",
            "/download/writer?",
            "/download/stream?",
            "/download/body?")
        .filter(path -> !(UNDERTOW && path.contains(".jsp")));
  }

  /** The JSP that includes a controller commits the response first, however short it is. */
  static Stream<String> refusableBeforeCommit() {
    return refusable().filter(path -> !path.contains("including"));
  }

  static Stream<String> clean() {
    Stream<String> steps =
        Stream.of(
                "404",
                "404,resetBuffer,201",
                "flush,404",
                "flush,reset",
                "flush,resetBuffer",
                "reset",
                "ask",
                "flush,ask",
                "close",
                "forward",
                "sendError",
                "redirect")
            .flatMap(
                each -> Stream.of("/steps/", "/etag/", "/sitemesh/").map(at -> at + each + "?"));
    return Stream.of(refusable(), steps, Stream.of("/forward?to=/file.txt&")).flatMap(all -> all);
  }

  /** Boot's error body has the time in it. */
  private static String statusAndBody(HttpResponse<String> response) {
    return response.statusCode()
        + " "
        + response.body().replaceAll("\"timestamp\":\"[^\"]*\"", "").replace("x".repeat(100), "#");
  }

  private static HttpHeaders headers(HttpResponse<String> response) {
    return HttpHeaders.of(
        response.headers().map(), (name, value) -> !name.equalsIgnoreCase("Date"));
  }

  private static void assertUnchangedInThrowMode(String path) throws Exception {
    HttpResponse<String> expected = get(OFF, path);
    HttpResponse<String> actual = get(THROWING, path);
    assertThat(statusAndBody(actual)).as(path).isEqualTo(statusAndBody(expected));
    assertThat(headers(actual).map()).as(path).isEqualTo(headers(expected).map());
  }

  @ParameterizedTest
  @MethodSource("clean")
  void aCleanResponseIsUnchangedInThrowMode(String path) throws Exception {
    for (int size : SIZES) {
      assertUnchangedInThrowMode(path + "pad=" + size);
    }
  }

  /** Jetty's writer formats in the response's locale, and the others in the JVM's. */
  @Test
  void theContainersWriterDoesTheFormatting() throws Exception {
    assertUnchangedInThrowMode("/steps/printf");
  }

  @ParameterizedTest
  @MethodSource("clean")
  void aCleanResponseThatIsHeldHasTheSameStatusAndBody(String path) throws Exception {
    for (int size : SIZES) {
      assertThat(statusAndBody(get(HOLDING, path + "pad=" + size)))
          .as("%spad=%s", path, size)
          .isEqualTo(statusAndBody(get(OFF, path + "pad=" + size)));
    }
  }

  @ParameterizedTest
  @MethodSource("refusableBeforeCommit")
  void aShortResponseIsReplacedByTheError(String path) throws Exception {
    assertThat(get(OFF, path + "query=true").body()).contains("selected");
    HttpResponse<String> response = get(THROWING, path + "query=true&pad=100");
    assertDescribesAnError(response, 500);
    // Undertow's reset leaves getContentType() as it was, so Boot finds no converter for its error.
    if (!UNDERTOW || path.contains("json")) {
      assertThat(response.body()).startsWith("{").contains("\"status\":500");
    }
  }

  @ParameterizedTest
  @MethodSource("refusable")
  void aLongResponseIsCut(String path) {
    assertThatIOException().isThrownBy(() -> get(THROWING, path + "query=true&pad=" + LONG));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/json", "/download/body"})
  void anExceptionHandlerAnswersAShortBodyAndCannotMendALongOne(String path) throws Exception {
    HttpResponse<String> response = get(THROWING, path + "?handle&query=true");
    assertDescribesAnError(response, 503);
    assertThat(response.body()).isEqualTo("handled");
    assertThatIOException()
        .isThrownBy(() -> get(THROWING, path + "?handle&query=true&pad=" + LONG));
  }

  @Test
  void anErrorKeepsTheCookies() throws Exception {
    for (ConfigurableApplicationContext server : List.of(THROWING, HOLDING)) {
      assertThat(get(server, "/download/body?handle&query=true").headers().allValues("Set-Cookie"))
          .containsExactly("a=1", "b=2");
    }
  }

  @ParameterizedTest
  @MethodSource("refusable")
  void theErrorPageReplacesAResponseOfAnySize(String path) throws Exception {
    for (int size : SIZES) {
      HttpResponse<String> response = get(HOLDING, path + "handle&query=true&pad=" + size);
      assertDescribesAnError(response, 500);
      assertThat(response.body()).startsWith("{\"title\":\"Query refused\"").endsWith("}");
    }
  }

  @Test
  void aViewThatCatchesTheRefusalIsSentWhole() throws Exception {
    for (ConfigurableApplicationContext server : List.of(THROWING, HOLDING)) {
      for (int size : SIZES) {
        assertThat(statusAndBody(get(server, "/catching?query=true&pad=" + size)))
            .isEqualTo("200 caught" + "#".repeat(size / 100));
      }
    }
  }

  private static void assertDescribesAnError(HttpResponse<String> response, int status) {
    // Pages are padded with "#". The only other is in the fix, as "zen.allow=Row#getValue".
    assertThat(statusAndBody(response)).startsWith(status + " ").doesNotContainPattern("(?<!Row)#");
    assertThat(response.headers().allValues("Content-Type"))
        .noneMatch(type -> type.contains("csv"));
    assertThat(response.headers().map().keySet())
        .noneMatch(name -> name.matches("(?i)content-disposition|content-encoding|etag"));
  }
}
