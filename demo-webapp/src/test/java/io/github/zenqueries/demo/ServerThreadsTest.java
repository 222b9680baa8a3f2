package io.github.zenqueries.demo;

import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.CaptureQueries;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.result.MockMvcResultMatchers;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Query assertions about a server, whose threads are not the test's. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
class ServerThreadsTest {
  @LocalServerPort int port;

  private void get(String path) throws IOException {
    try (InputStream body = URI.create("http://127.0.0.1:" + port + path).toURL().openStream()) {
      body.readAllBytes();
    }
  }

  @Test
  void anAssertionThatCannotSeeTheServerSaysSo() {
    assertThatThrownBy(() -> assertNumQueries(1, () -> get("/thymeleaf/fixed")))
        .hasMessageContainingAll("but 0 ran", "other threads ran 1 query", "onAllThreads()");
    assertThatThrownBy(() -> assertNoQueryGrowth(2, 5, size -> {}, () -> get("/thymeleaf/fixed")))
        .hasMessageContainingAll("growth cannot be measured", "onAllThreads()");
  }

  @Test
  @CaptureQueries(allThreads = true)
  void anNPlusOneInAPageIsFoundWithItsFix() throws IOException {
    assertNoRepeatedQueries(() -> get("/thymeleaf/fixed"));

    assertThatThrownBy(() -> assertNoRepeatedQueries(() -> get("/thymeleaf/escape-hatch")))
        .hasMessageContainingAll(
            "lazy load of Pizza.toppings",
            "on MenuController.menu: @Prefetch(\"pizzas.toppings\")");
  }

  @Test
  @CaptureQueries(allThreads = true)
  void eachRequestOnAPortIsCountedAlone() throws Exception {
    assertEachRequestIsCountedAlone(this::get);
  }

  @Test
  void eachRequestOfMockMvcIsCountedAlone(@Autowired WebApplicationContext context)
      throws Exception {
    MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();

    assertEachRequestIsCountedAlone(
        path ->
            mvc.perform(MockMvcRequestBuilders.get(path))
                .andExpect(MockMvcResultMatchers.status().isOk()));
  }

  private interface Client {
    void get(String path) throws Exception;
  }

  private static void assertEachRequestIsCountedAlone(Client client) throws Exception {
    assertNoRepeatedQueries(requests(client, "/thymeleaf/fixed", 4));

    Throwable once =
        catchThrowable(
            () -> assertNoRepeatedQueries(requests(client, "/thymeleaf/escape-hatch", 1)));
    assertThatThrownBy(
            () -> assertNoRepeatedQueries(requests(client, "/thymeleaf/escape-hatch", 4)))
        .hasMessageContaining("times, lazy load of Pizza.toppings")
        .hasMessage(once.getMessage());
  }

  private static Zen.Task<Exception> requests(Client client, String path, int count) {
    return () -> {
      for (int i = 0; i < count; i++) {
        client.get(path);
      }
    };
  }
}
