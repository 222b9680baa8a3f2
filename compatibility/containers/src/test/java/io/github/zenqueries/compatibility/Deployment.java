package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What must hold for the two WARs in any container. */
abstract class Deployment {
  static String war(String name) {
    return Path.of("..", name, "target", name + ".war").toAbsolutePath().normalize().toString();
  }

  abstract void deploy(String name) throws Exception;

  abstract int port();

  HttpResponse<String> get(String path) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port() + path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  void assertRefused(String path, String words) throws Exception {
    HttpResponse<String> response = get(path);
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body().replace("&#47;", "/")).contains("Query refused while " + words);
  }

  @Test
  void springMvcWithXml() throws Exception {
    deploy("spring-xml");
    assertRefused("/spring-xml/refused", "rendering /WEB-INF/refused.jsp:2");
    assertRefused("/spring-xml/json", "writing * (GET /json)");
    assertThat(get("/spring-xml/hatch").body().strip()).isEqualTo("1");
    assertRefused("/spring-xml/short/refused", "rendering /WEB-INF/refused.jsp:2");
    assertRefused("/spring-xml/short/json", "writing * (GET /json)");
    assertThat(get("/spring-xml/short/old/refused").body().strip()).isEqualTo("1");
  }

  @Test
  void servletsWithoutSpring() throws Exception {
    try (var war = new java.util.zip.ZipFile(war("servlet"))) {
      assertThat(war.stream()).noneMatch(entry -> entry.getName().contains("spring"));
    }
    deploy("servlet");
    for (String engine : List.of("jsp", "html")) {
      assertThat(get("/servlet/hatch." + engine).body().strip()).isEqualTo("1");
      assertRefused(
          "/servlet/refused." + engine,
          "rendering " + (engine.equals("jsp") ? "/" : "") + "refused." + engine + ":2");
    }
  }
}
