package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A review and a pizza hold the same proxy of a cook, and a JSP's loop reads the review's. */
class JspSitesTest {
  @Test
  void theOwnerBeingReadDecides() throws Exception {
    try (Running shop = new Running(OddResponses.class)) {
      assertThat(shop.refused("/odd/shared-page").site())
          .hasToString("/WEB-INF/reviews.jsp -> Review.cook");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"43ac865", "7099db0"})
  void aReleasesBaselineStillAdmitsAndIsNotStale(String release) throws Exception {
    String file = "classpath:recorded-by-" + release + "/jsp.txt";
    try (Running shop = new Running(OddResponses.class, "zen.baseline.location=" + file)) {
      assertThat(shop.get("/odd/shared-page").body()).contains("Ada");
      assertThat(shop.violations)
          .extracting(Violation::outcome)
          .containsExactly(Violation.Outcome.BASELINED);
      assertThat(shop.context.getBean(ZenPolicy.class).staleSites()).isEmpty();
      shop.refused("/page?view=menu.jsp");
    }
  }

  /** Records a baseline. Run it with a release's jars first on the class path. */
  public static void main(String[] file) throws Exception {
    try (Running shop =
        new Running(
            OddResponses.class, "zen.baseline.record=true", "zen.baseline.location=" + file[0])) {
      shop.get("/odd/shared-page");
    }
  }
}
