package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A site holds no data, and does not depend on the rows. */
class JsonSitesTest {
  private static final List<String> PATHS =
      List.of("/odd/entries", "/odd/custom", "/odd/prefixed", "/odd/shared");

  private static Running shop(String mapper, String property) {
    return new Running(
        OddResponses.class, "spring.http.converters.preferred-json-mapper=" + mapper, property);
  }

  @ParameterizedTest
  @ValueSource(strings = {"jackson", "jackson2"})
  void onlyDeclaredNamesAndTheOwnerBeingWrittenEnterASite(String mapper) throws Exception {
    try (Running shop = shop(mapper, "zen.mode=throw")) {
      for (String path : PATHS) {
        shop.refused(path);
      }
      assertThat(shop.context.getBean(ZenPolicy.class).sites())
          .extracting(site -> site.site().toString())
          .containsExactlyInAnyOrder(
              "GET /odd/entries by_customer[].*.toppings -> Pizza.toppings",
              "GET /odd/custom by_customer[].* -> Pizza.toppings",
              "GET /odd/prefixed * -> Pizza.toppings",
              "GET /odd/shared replies[].cook -> Review.cook");
      assertThat(shop.clean("/actuator/metrics/zen.violations"))
          .contains("by_customer")
          .doesNotContain("example.com");
    }
  }

  @ParameterizedTest
  @CsvSource({"43ac865,jackson", "43ac865,jackson2", "7099db0,jackson", "7099db0,jackson2"})
  void aReleasesBaselineStillAdmitsAndIsNotStale(String release, String mapper) throws Exception {
    String file = "classpath:recorded-by-" + release + "/json.txt";
    try (Running shop = shop(mapper, "zen.baseline.location=" + file)) {
      for (String path : PATHS) {
        assertThat(shop.get(path).statusCode()).as(path).isEqualTo(200);
        assertThat(shop.violations)
            .extracting(Violation::outcome)
            .containsExactly(Violation.Outcome.BASELINED);
      }
      assertThat(shop.context.getBean(ZenPolicy.class).staleSites()).isEmpty();
      shop.refused("/api/pizzas");
    }
  }

  /** Records a baseline. Run it with a release's jars first on the class path. */
  public static void main(String[] file) throws Exception {
    try (Running shop =
        new Running(
            OddResponses.class, "zen.baseline.record=true", "zen.baseline.location=" + file[0])) {
      for (String path : PATHS) {
        shop.get(path);
      }
    }
  }
}
