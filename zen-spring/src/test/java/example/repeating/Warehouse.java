package example.repeating;

import static org.assertj.core.api.Assertions.assertThat;

import example.warehouse.WarehouseApplication;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ViolationListener;
import jakarta.servlet.Filter;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** The warehouse on a real Tomcat. */
final class Warehouse implements AutoCloseable {
  /** What a listener bean has heard since the latest request began. */
  final List<Violation> violations = new CopyOnWriteArrayList<>();

  final ConfigurableApplicationContext context;
  private final HttpClient client = HttpClient.newHttpClient();

  Warehouse(String... properties) {
    this(WarehouseApplication.class, properties);
  }

  Warehouse(Class<?> application, String... properties) {
    Stream<String> always =
        Stream.of(
            "spring.jpa.properties.hibernate.hbm2ddl.import_files=db/warehouse.sql",
            "spring.jpa.properties.hibernate.hbm2ddl.skip_default_import_file=true",
            "spring.jpa.properties.hibernate.query.fail_on_pagination_over_collection_fetch=true",
            "zen.allow=example.warehouse.Lookups",
            "zen.log-paths=/logged/**");
    context =
        new SpringApplicationBuilder(
                new DefaultResourceLoader(application.getClassLoader()), application)
            .initializers(
                starting ->
                    starting
                        .getBeanFactory()
                        .registerSingleton("heard", (ViolationListener) violations::add))
            .run(
                Stream.concat(always, Stream.of(properties))
                    .map(each -> "--" + each)
                    .toArray(String[]::new));
  }

  HttpResponse<String> get(String path) throws Exception {
    return send("GET", path, "*/*");
  }

  HttpResponse<String> send(String method, String path, String accept) throws Exception {
    violations.clear();
    HttpResponse<String> response =
        client.send(
            to(path)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .header("Accept", accept)
                .build(),
            HttpResponse.BodyHandlers.ofString());
    // A request is reported as it ends, which can be after its response. Tomcat has one thread.
    client.send(to("/actuator/metrics").build(), HttpResponse.BodyHandlers.discarding());
    return response;
  }

  InputStream open(String path) throws Exception {
    return client.send(to(path).build(), HttpResponse.BodyHandlers.ofInputStream()).body();
  }

  private HttpRequest.Builder to(String path) {
    String port = context.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  /** The one violation of a request. */
  Violation violationOf(String path) throws Exception {
    get(path);
    assertThat(violations).hasSize(1);
    return violations.get(0);
  }

  /** The body of a request that must succeed with no violation. */
  String clean(String path) throws Exception {
    HttpResponse<String> response = get(path);
    assertThat(violations).isEmpty();
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  /** The committed tickets. */
  int tickets() {
    return context
        .getBean(JdbcTemplate.class)
        .queryForObject("select count(*) from ticket", Integer.class);
  }

  MockMvc mockMvc(Filter... filters) {
    return MockMvcBuilders.webAppContextSetup((WebApplicationContext) context)
        .addFilters(filters)
        .build();
  }

  @Override
  public void close() {
    context.close();
  }
}
