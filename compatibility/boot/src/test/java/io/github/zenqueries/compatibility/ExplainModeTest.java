package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;

/** Explain mode holds the response back, which depends on the container and on Spring. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = "zen.mode=explain")
class ExplainModeTest {
  @Value("${local.server.port}")
  int port;

  private HttpResponse<String> get(String path) throws Exception {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  @ParameterizedTest
  @CsvSource({"/page?view=received,receivedBy", "/page?view=notes.jsp,notes", "/json?,customer"})
  void refusesWithAFixUntilFetched(String path, String association) throws Exception {
    HttpResponse<String> refused = get(path);
    assertThat(refused.statusCode()).isEqualTo(500);
    assertThat(refused.body()).contains("Zen.prefetch(orders, ", association);
    HttpResponse<String> clean = get(path + "&fetch=true");
    assertThat(clean.statusCode()).isEqualTo(200);
    assertThat(clean.body()).isNotBlank();
  }
}
