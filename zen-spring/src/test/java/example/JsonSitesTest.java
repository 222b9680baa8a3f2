package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.cfg.CacheProvider;
import com.fasterxml.jackson.databind.ser.DefaultSerializerProvider;
import com.fasterxml.jackson.databind.ser.SerializerFactory;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;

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

  /** With a provider of its own, a Jackson 2 mapper does not show where it is writing. */
  static class OwnProvider {
    @Bean
    ObjectMapper mapper() {
      return new ObjectMapper().setSerializerProvider(new Provider());
    }
  }

  private static final class Provider extends DefaultSerializerProvider {
    private static final long serialVersionUID = 1L;

    Provider() {}

    Provider(Provider source, SerializationConfig config, SerializerFactory factory) {
      super(source, config, factory);
    }

    @Override
    public Provider createInstance(SerializationConfig config, SerializerFactory factory) {
      return new Provider(this, config, factory);
    }

    @Override
    public Provider withCaches(CacheProvider caches) {
      return this;
    }
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void withoutAPathAnEntryForTheEndpointAndCauseAdmits(CapturedOutput log) throws Exception {
    try (Running shop =
        new Running(
            OddResponses.class,
            "spring.main.sources=" + OwnProvider.class.getName(),
            "spring.http.converters.preferred-json-mapper=jackson2",
            "zen.baseline.location=classpath:recorded-by-7099db0/json.txt")) {
      for (String path : PATHS) {
        assertThat(shop.get(path).statusCode()).as(path).isEqualTo(200);
        assertThat(shop.violations)
            .extracting(violation -> violation.site().place())
            .containsExactly("GET " + path);
      }
      assertThat(log.getAll()).containsOnlyOnce("because the JSON path is unknown");
      assertThat(shop.context.getBean(ZenPolicy.class).staleSites()).isEmpty();
      shop.refused("/api/pizzas");
    }
  }

  @Test
  void withAPathAnEntryForAnotherPathDoesNotAdmit(@TempDir Path directory) throws Exception {
    Path file =
        Files.writeString(
            directory.resolve("baseline.txt"),
            "zen-queries baseline 1\nGET /odd/entries specials[].toppings -> Pizza.toppings");
    try (Running shop = shop("jackson", "zen.baseline.location=" + file)) {
      shop.refused("/odd/entries");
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
