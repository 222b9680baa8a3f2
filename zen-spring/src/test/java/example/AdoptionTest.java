package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class AdoptionTest {
  @Test
  void logModeRevealsEverythingAndChangesNothing() throws Exception {
    try (Running shop = new Running("zen.log-paths=/old/**,/api/*")) {
      assertThat(shop.get("/old/page?view=menu").body()).contains("Ada", "Bo");
      assertThat(shop.violations)
          .extracting(violation -> violation.origin().toString())
          .containsExactly(
              "lazy load of Pizza.toppings, menu.html:4",
              "lazy load of Pizza.cook, menu.html:5",
              "lazy load of Pizza.toppings, menu.html:4",
              "lazy load of Pizza.cook, menu.html:5");
      shop.get("/old/page?view=twice.jsp");
      assertThat(shop.violations)
          .extracting(violation -> violation.origin().position().orElseThrow().line())
          .containsExactly(1, 2);
      assertThat(shop.get("/api/pizzas").statusCode()).isEqualTo(200);
      assertThat(shop.violations).last().asString().contains("menus[1].pizzas[1].cook");
      shop.refused("/page?view=menu");

      JsonNode top = Running.json(shop.clean("/actuator/zen")).get("sites").get(0);
      assertThat(top.get("site").asString()).isEqualTo("menu.html -> Pizza.toppings");
      assertThat(top.get("count").asInt()).isEqualTo(3);
      assertThat(top.get("fix").asString()).contains("@Prefetch(");
      assertThat(shop.send("POST", "/actuator/zen", "*/*").statusCode()).isBetween(400, 499);
      assertThat(metric(shop, "zen.violations")).isEqualTo(11);
      assertThat(
              metric(
                  shop,
                  "zen.violations?tag=outcome:refused&tag=place:menu.html&tag=cause:Pizza.toppings"))
          .isEqualTo(1);
      assertThat(metric(shop, "jdbc.connections.active")).isZero();
      assertThat(metric(shop, "hikaricp.connections.max")).isEqualTo(10);
      shop.refused("/page?view=twice.jsp");
    }
  }

  @Test
  void inLogModeChosenRoutesStillThrow() throws Exception {
    try (Running shop =
        new Running("zen.mode=log", "zen.throw-paths=/page", "spring.jpa.open-in-view=false")) {
      assertThat(shop.get("/old/page?view=select").statusCode()).isEqualTo(200);
      assertThat(shop.violations)
          .extracting(Violation::outcome)
          .containsOnly(Violation.Outcome.LOGGED);
      assertThat(shop.refused("/page?view=select").origin().cause())
          .contains("CookFormatter.parse");
    }
  }

  private static int metric(Running shop, String name) throws Exception {
    return Running.json(shop.clean("/actuator/metrics/" + name))
        .get("measurements")
        .get(0)
        .get("value")
        .asInt();
  }

  @Test
  void aRecordedBaselinePassesOldSitesAndRefusesNewOnes(@TempDir Path directory) throws Exception {
    Path file = directory.resolve("baseline.txt");
    try (Running shop =
        new Running(
            "zen.baseline.location=file:" + file,
            "zen.baseline.record=true",
            "management.endpoints.web.exposure.include=health")) {
      shop.get("/page?view=menu");
      shop.get("/page?view=menu.jsp");
      assertThat(shop.get("/actuator/zen").statusCode()).isEqualTo(404);
    }
    assertThat(file)
        .hasContent(
            """
        zen-queries baseline 1
        /WEB-INF/menu.jsp -> Pizza.toppings
        menu.html -> Pizza.cook
        menu.html -> Pizza.toppings
        """);
    try (Running shop = new Running("zen.baseline.location=" + file)) {
      assertThat(shop.get("/page?view=menu").statusCode()).isEqualTo(200);
      assertThat(shop.refused("/page?view=copy").site()).hasToString("copy.html -> Pizza.toppings");
      assertThat(Running.json(shop.clean("/actuator/zen")).get("stale"))
          .hasToString("[\"/WEB-INF/menu.jsp -> Pizza.toppings\"]");
    }
  }
}
