package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.blog.BlogApplication;
import example.blog.BodyShape;
import example.blog.Edits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The blog on a real Tomcat, with the error page on and templates that the tests write. A path's
 * first segment is its mode.
 */
final class Blog implements AutoCloseable {
  private final Path templates;
  private final HttpClient client = HttpClient.newHttpClient();
  private int written;

  final ConfigurableApplicationContext context;
  final Edits edits;

  Blog() {
    try {
      templates = Files.createTempDirectory("blog");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    context =
        new SpringApplicationBuilder(BlogApplication.class)
            .initializers(
                starting -> starting.getBeanFactory().registerSingleton("root", new DocumentRoot()))
            .run(
                "--spring.mvc.view.prefix=/",
                "--spring.thymeleaf.prefix=" + templates.toUri(),
                "--spring.jpa.properties.hibernate.hbm2ddl.skip_default_import_file=true",
                "--zen.error-page.enabled=true",
                "--zen.explain-paths=/explain/**",
                "--zen.log-paths=/log/**");
    edits = context.getBean(Edits.class);
  }

  private final class DocumentRoot
      implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    @Override
    public void customize(TomcatServletWebServerFactory factory) {
      factory.setDocumentRoot(templates.toFile());
    }
  }

  /** Saves a template, and returns the query string that asks for it. */
  String thymeleaf(String source) throws IOException {
    Files.writeString(templates.resolve("page" + ++written + ".html"), source);
    return "?view=page" + written;
  }

  String jsp(String source) throws IOException {
    Files.writeString(
        templates.resolve("page" + ++written + ".jsp"),
        "<%@ page session=\"false\" %><%@ taglib prefix=\"c\" uri=\"jakarta.tags.core\" %>"
            + source);
    return "?view=page" + written + ".jsp";
  }

  void bodiesHave(Set<String> jsonPaths) {
    context.getBean(BodyShape.class).set(jsonPaths);
  }

  HttpResponse<String> get(String path, String accept) throws Exception {
    String port = context.getEnvironment().getProperty("local.server.port");
    return client.send(
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Accept", accept)
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  String clean(String path) throws Exception {
    HttpResponse<String> response = get(path, "*/*");
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return response.body();
  }

  /** The problem document of a request that must be refused, with nothing pasted. */
  JsonNode refused(String path) throws Exception {
    edits.paste("");
    HttpResponse<String> response = get(path, "*/*");
    assertThat(response.headers().firstValue("Content-Type"))
        .as(response.body())
        .contains("application/problem+json");
    assertThat(response.statusCode()).isEqualTo(500);
    return json(response.body());
  }

  /** Pastes the calls that explain mode prints, requires that this is enough, and returns them. */
  List<String> fixInOneRound(String path) throws Exception {
    String printed = callsIn(refused("/explain" + path));
    edits.paste(printed);
    clean("/explain" + path);
    return printed.lines().toList();
  }

  /** The {@code Zen.prefetch} call of each fix, with the method that it is for. */
  static String callsIn(JsonNode problem) {
    return problem
        .get("fixes")
        .valueStream()
        .map(fix -> "in " + fix.path("method").asString("") + ": " + fix.path("code").asString(""))
        .collect(Collectors.joining("\n"));
  }

  static JsonNode json(String text) {
    return JsonMapper.shared().readTree(text);
  }

  @Override
  public void close() throws IOException {
    context.close();
    FileSystemUtils.deleteRecursively(templates);
  }
}
