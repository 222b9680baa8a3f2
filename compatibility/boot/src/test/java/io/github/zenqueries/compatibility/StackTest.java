package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryAssertions;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.jdbc.DataSourceBuilder;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.core.SpringVersion;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class StackTest {
  @Value("${local.server.port}")
  int port;

  private HttpResponse<String> get(String path) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @Test
  void thisIsTheStackThatWasAskedFor() throws Exception {
    System.out.println(
        "Hibernate "
            + org.hibernate.Version.getVersionString()
            + ", Spring "
            + SpringVersion.getVersion()
            + ", Java "
            + Runtime.version());
    assertThat(SpringBootVersion.getVersion())
        .isEqualTo(System.getProperty("spring-boot.version", SpringBootVersion.getVersion()));
    if (System.getProperty("jackson2.version") != null) {
      Package jackson = Class.forName("com.fasterxml.jackson.databind.ObjectMapper").getPackage();
      assertThat(jackson.getImplementationVersion())
          .isEqualTo(System.getProperty("jackson2.version"));
    }
    assertThat(get("/thread").body().startsWith("VirtualThread"))
        .isEqualTo(Boolean.getBoolean("spring.threads.virtual.enabled"));
  }

  @ParameterizedTest
  @CsvSource({
    "/page?view=received,received.html:2,Order.receivedBy",
    "/page?view=signed,signed.html:1,Order.delivery.signedBy",
    "/page?view=notes.jsp,/WEB-INF/notes.jsp:2,Order.notes",
    "/json?,*[0].customer,Order.customer"
  })
  void refusesUntilFetched(String path, String position, String association) throws Exception {
    HttpResponse<String> refused = get(path);
    assertThat(refused.statusCode()).isEqualTo(500);
    assertThat(refused.body())
        .contains(
            "\"position\":\"" + position + "\"", "\"cause\":\"lazy load of " + association + "\"");
    assertThat(get(path + "&fetch=true").statusCode()).isEqualTo(200);
    assertThat(get("/actuator/zen").body()).contains(association);
  }

  /** This is how Boot makes a DataSource for Flyway or Liquibase with a user of their own. */
  @Test
  void aDataSourceCanBeDerived(@Autowired DataSource guarded) {
    DataSource derived =
        DataSourceBuilder.derivedFrom(guarded)
            .type(SimpleDriverDataSource.class)
            .username("sa")
            .build();
    assertThat(
            new JdbcTemplate(derived).queryForObject("select count(*) from person", Integer.class))
        .isEqualTo(3);
  }

  @Test
  void methodsAndMetrics() throws Exception {
    assertThat(get("/method").body()).contains("Pages.method");
    assertThat(get("/actuator/metrics/zen.violations?tag=outcome:refused").body())
        .doesNotContain("\"value\":0.0")
        .contains("COUNT");
    assertThat(get("/actuator/metrics/jdbc.connections.active").statusCode()).isEqualTo(200);
  }

  @Test
  void assertions(@Autowired Application.Orders orders) {
    QueryAssertions.assertQueries(List.of(ExpectedQuery.select("orders")), () -> orders.findAll());
    assertThatThrownBy(() -> QueryAssertions.assertNoQueries(() -> orders.findAll()))
        .isInstanceOf(AssertionError.class);
  }
}
