package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.shop.ShopApplication;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The shop on a real Tomcat with one worker thread, Spring Security and Spring Session JDBC. */
final class Running implements AutoCloseable {
  final List<Violation> violations = new CopyOnWriteArrayList<>();
  final ConfigurableApplicationContext context;
  private final HttpClient client =
      HttpClient.newBuilder()
          .cookieHandler(new CookieManager())
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  Running(String... properties) {
    this(ShopApplication.class, properties);
  }

  Running(Class<?> extra, String... properties) {
    context =
        new SpringApplicationBuilder(ShopApplication.class, extra)
            .initializers(
                starting ->
                    starting
                        .getBeanFactory()
                        .registerSingleton("heard", (ViolationListener) violations::add))
            .run(Stream.of(properties).map(property -> "--" + property).toArray(String[]::new));
  }

  URI uri(String path) {
    return URI.create(
        "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
  }

  HttpResponse<String> send(String method, String path, String accept) throws Exception {
    violations.clear();
    return client.send(
        HttpRequest.newBuilder(uri(path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .header("Accept", accept)
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path) throws Exception {
    return send("GET", path, "*/*");
  }

  /** The body of a request that must succeed with no violation. */
  String clean(String path) throws Exception {
    HttpResponse<String> response = get(path);
    assertThat(violations).isEmpty();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  /**
   * The one violation of a request that must fail with a whole error body that gives nothing away.
   */
  Violation refused(String path) throws Exception {
    HttpResponse<String> response = get(path);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(500);
    assertThat(json(response.body()).get("status").asInt()).isEqualTo(500);
    assertThat(response.body()).doesNotContain("select ", "${");
    assertThat(response.headers().firstValue("Cache-Control").orElseThrow()).contains("no-store");
    assertThat(violations)
        .singleElement()
        .extracting(Violation::outcome)
        .isEqualTo(Violation.Outcome.REFUSED);
    return violations.get(0);
  }

  void assertSameAs(Running other, String path, String accept) throws Exception {
    HttpResponse<String> ours = send("GET", path, accept);
    HttpResponse<String> theirs = other.send("GET", path, accept);
    assertThat(ours.statusCode()).isEqualTo(theirs.statusCode());
    assertThat(ours.body()).isEqualTo(theirs.body());
    assertThat(headers(ours)).isEqualTo(headers(theirs));
  }

  private static Map<String, List<String>> headers(HttpResponse<?> response) {
    return java.net.http.HttpHeaders.of(
            response.headers().map(), (name, value) -> !name.matches("(?i)date|set-cookie"))
        .map();
  }

  static Running withoutTheLibrary(Class<?> extra, String... properties) {
    return new Running(
        extra,
        Stream.concat(
                Stream.of(properties),
                Stream.of("spring.autoconfigure.exclude=" + ZenAutoConfiguration.class.getName()))
            .toArray(String[]::new));
  }

  static JsonNode json(String text) {
    return JsonMapper.builder()
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .build()
        .readTree(text);
  }

  @Override
  public void close() {
    context.close();
  }
}
