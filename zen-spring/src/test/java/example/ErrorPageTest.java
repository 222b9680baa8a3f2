package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ErrorPageTest {
  @AutoClose private static final Running shop = new Running("zen.error-page.enabled=true");

  @ParameterizedTest
  @ValueSource(strings = {"menu", "menu.jsp"})
  void appearsEvenLateInALongPage(String view) throws Exception {
    HttpResponse<String> response = shop.send("GET", "/page?pad=500000&view=" + view, "text/html");
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body())
        .startsWith("<!DOCTYPE html>")
        .contains(
            "<li value=\"4\" aria-current=\"true\">",
            "Příliš",
            "lazy load of Pizza.toppings",
            "from pizza_toppings",
            "Zen.prefetch(pizzas, &quot;toppings&quot;)")
        .doesNotContain("<script", "xxx");
    assertThat(shop.clean("/page?fetch=true&pad=500000&view=" + view)).hasSizeGreaterThan(500_000);
  }

  @ParameterizedTest
  @CsvSource({
    "/api/pizzas?pad=500000,menus[1].pizzas[0].toppings",
    "/api/handled,menus[1].pizzas[0].toppings",
    "/page?view=form,menu.html:4"
  })
  void otherClientsGetProblemJson(String path, String position) throws Exception {
    HttpResponse<String> response = shop.get(path);
    assertThat(response.headers().firstValue("Content-Type")).contains("application/problem+json");
    JsonNode problem = Running.json(response.body());
    assertThat(problem.get("position").asString()).isEqualTo(position);
    assertThat(problem.get("fix").asString()).contains("pizzas.toppings\")");
    assertThat(problem.get("sql").asString()).startsWith("select");
  }

  @Test
  void otherErrorsAndStreamsAreLeftAlone() throws Exception {
    assertThat(shop.get("/fail/plain").body()).contains("first error");
    assertThat(shop.clean("/events")).containsPattern("data: ?2");
  }
}
