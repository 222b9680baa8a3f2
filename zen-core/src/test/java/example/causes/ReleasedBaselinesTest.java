package example.causes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import example.LogLines;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.ZenPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.samples.shop.PriceFormatter;

class ReleasedBaselinesTest {
  static Stream<Arguments> recordings() {
    return Stream.of("43ac865", "7099db0")
        .flatMap(release -> RenamedSite.available().map(page -> Arguments.of(release, page)));
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void aReleasesEntryAdmitsThePageAndIsNotStale(String release, RenamedSite page) throws Exception {
    String file = "/recorded-by-" + release + "/" + page.file();
    // The first release gave Envers' load no cause, but the same site.
    boolean renamed = release.equals("43ac865") && page != RenamedSite.ENVERS;
    ZenPolicy policy =
        ZenPolicy.builder()
            .baseline(Baseline.read(getClass().getResourceAsStream(file), file))
            .build();
    try (var log = new LogLines()) {
      page.render(policy);
      page.render(policy);
      assertThat(log.lines)
          .filteredOn(line -> line.contains("is now called \"" + page.site))
          .hasSize(renamed ? 1 : 0);
    }
    assertThat(policy.staleSites()).isEmpty();
    Throwable other =
        catchThrowable(
            () ->
                new Template("new.html", "print")
                    .render(new PriceFormatter(RenamedSite.emptyDatabase(policy))));
    assertThat(other).isInstanceOf(QueriesDisabledException.class);
  }

  @ParameterizedTest
  @MethodSource("example.causes.RenamedSite#available")
  void todayItIsRefusedAndRecordedUnderItsNewName(RenamedSite page, @TempDir Path folder)
      throws Exception {
    assertThat(
            QueriesDisabledException.findIn(
                catchThrowable(() -> page.render(ZenPolicy.builder().build()))))
        .isPresent();
    Path file = folder.resolve("baseline.txt");
    try (ZenPolicy policy = ZenPolicy.builder().baseline(Baseline.record(file)).build()) {
      page.render(policy);
    }
    assertThat(Files.readAllLines(file))
        .hasSize(2)
        .last()
        .asString()
        .startsWith(page.site)
        .doesNotContain("secret", "brien");
  }
}
