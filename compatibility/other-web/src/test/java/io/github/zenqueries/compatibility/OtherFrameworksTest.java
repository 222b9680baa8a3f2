package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.EnableZenQueries;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.web.context.ContextLoaderListener;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

/** What Spring MVC does not write gets one warning, and the warning's advice works. */
class OtherFrameworksTest {
  private static final Logger LOGGER = Logger.getLogger("io.github.zenqueries");
  private static final List<String> warnings = new CopyOnWriteArrayList<>();
  private static final List<Violation> violations = new CopyOnWriteArrayList<>();
  private static List<String> atStartUp;
  private static ConfigurableApplicationContext application;

  @BeforeAll
  static void start() {
    LOGGER.setFilter(
        line -> !line.getMessage().contains("NOT guard") || warnings.add(line.getMessage()));
    application = SpringApplication.run(Application.class);
    application.getBean(ZenPolicy.class).addViolationListener(violations::add);
    atStartUp = List.copyOf(warnings);
  }

  @BeforeEach
  void forget() {
    warnings.clear();
    violations.clear();
  }

  @AfterAll
  static void stop() {
    LOGGER.setFilter(null);
    application.close();
  }

  private static HttpRequest.Builder request(String path) {
    String port = application.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static String send(HttpRequest.Builder request) throws Exception {
    return HttpClient.newHttpClient()
        .send(request.build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  private static String graphQl(String field) throws Exception {
    String query = "{\"query\":\"{stock{" + field + "}}\"}";
    return send(
        request("/graphql")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(query)));
  }

  @Test
  void eachGetsOneWarningWithItsOwnAdvice() {
    assertThat(atStartUp)
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).contains("JSF", "ViewHandlerWrapper"),
            line -> assertThat(line).contains("SiteMesh", "<zen:queriesDisabled>"),
            line -> assertThat(line).contains("JAX-RS", "WriterInterceptor"),
            line -> assertThat(line).contains("GraphQL", "@BatchMapping", "@SchemaMapping"));
  }

  @ParameterizedTest
  @CsvSource({
    "/stock.xhtml,  count 7,       /stock.xhtml?banned=1",
    "/decorated,    page count 7,  /decorated/banned",
    "/jersey/stock, '\"count\":7', /jersey/stock?banned=1"
  })
  void itQueriesUntilTheAdviceIsFollowed(String open, String text, String banned) throws Exception {
    assertThat(send(request(open))).contains(text);
    assertThat(violations).isEmpty();
    assertThat(send(request(banned))).doesNotContain(text);
    assertThat(violations).extracting(Violation::sql).containsOnly("select 7");
  }

  @Test
  void soDoesGraphQl() throws Exception {
    assertThat(graphQl("count")).contains("\"count\":7");
    assertThat(violations).isEmpty();
    assertThat(graphQl("banned")).contains("\"errors\"");
    assertThat(violations).extracting(Violation::sql).containsExactly("select 7");
  }

  @EnableZenQueries
  static class Plain {
    @Bean
    DataSource dataSource() {
      return new DriverManagerDataSource("jdbc:h2:mem:");
    }
  }

  @Test
  void aFrameworkThatIsOnlyOnTheClassPathIsNotNamed() {
    new AnnotationConfigApplicationContext(Plain.class).close();
    assertThat(warnings).isEmpty();
  }

  /** Tomcat hides its servlets and filters from a listener that was added in code. */
  @Test
  void theClassPathDecidesWhereTheContainerDoesNotTell(@TempDir Path folder) {
    var root = new AnnotationConfigWebApplicationContext();
    root.register(Plain.class);
    var tomcat = new TomcatServletWebServerFactory(-1);
    tomcat.setBaseDirectory(folder.toFile());
    WebServer server =
        tomcat.getWebServer(servlets -> servlets.addListener(new ContextLoaderListener(root)));
    server.destroy();
    assertThat(warnings).anyMatch(line -> line.contains("JSF"));
    assertThat(warnings).noneMatch(line -> line.contains("GraphQL"));
  }
}
