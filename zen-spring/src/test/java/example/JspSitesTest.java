package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import org.junit.jupiter.api.Test;

/** A review and a pizza hold the same proxy of a cook, and a JSP's loop reads the review's. */
class JspSitesTest {
  @Test
  void theOwnerBeingReadDecides() throws Exception {
    try (Running shop = new Running(OddResponses.class)) {
      assertThat(shop.refused("/odd/shared-page").site())
          .hasToString("/WEB-INF/reviews.jsp -> Review.cook");
    }
  }

  /** The first release recorded the file from this same request. */
  @Test
  void aBaselineOfTheFirstReleaseStillAdmitsAndIsNotStale() throws Exception {
    try (Running shop =
        new Running(
            OddResponses.class, "zen.baseline.location=classpath:baselines/jsp-0.1.0.txt")) {
      assertThat(shop.get("/odd/shared-page").body()).contains("Ada");
      assertThat(shop.violations)
          .extracting(Violation::outcome)
          .containsExactly(Violation.Outcome.BASELINED);
      assertThat(shop.context.getBean(ZenPolicy.class).staleSites()).isEmpty();
      shop.refused("/page?view=menu.jsp");
    }
  }
}
