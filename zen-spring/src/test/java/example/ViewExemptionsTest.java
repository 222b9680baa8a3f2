package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.Violation;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The ways to let a view query: an allowed class, the escape hatch and the switches. */
class ViewExemptionsTest {
  @AutoClose
  private static final Running shop = new Running("zen.allow=example.shop.PassingFilter");

  /** There is one worker thread, so whatever a request leaves behind meets this one. */
  @AfterEach
  void theNextControllerCanQuery() throws Exception {
    shop.clean("/page?view=menu&fetch=true");
  }

  @Test
  void applicationCodeIsNamed() throws Exception {
    Violation violation = shop.refused("/page?view=bean");
    assertThat(violation.origin().cause())
        .startsWith("query by example.shop.Kitchen.count(Kitchen.java:");
    assertThat(violation.fix()).endsWith("zen.allow=example.shop.Kitchen#count");
  }

  @Test
  void allowingAClassLetsThroughNothingElse() throws Exception {
    assertThat(shop.refused("/page?view=select").origin().cause()).contains("CookFormatter.parse");
    shop.refused("/page?view=stored");
    try (Running allowing =
        new Running(
            "zen.allow=example.shop.CookFormatter,example.shop.StoredMessages",
            "spring.jpa.open-in-view=false")) {
      assertThat(allowing.clean("/page?view=select")).contains("Ada");
      assertThat(allowing.clean("/page?view=stored")).contains("count 2");
      allowing.refused("/page?view=bean");
    }
  }

  @Test
  void theEscapeHatchLiftsTheViewsBan() throws Exception {
    assertThat(shop.clean("/page?view=hatch").strip()).isEqualTo("<p>1</p>");
  }

  @Test
  void switchedOffViewsKeepTheirBlocks() throws Exception {
    try (Running blocksOnly = new Running("zen.views.enabled=false", "zen.json.enabled=false")) {
      blocksOnly.clean("/page?view=menu");
      blocksOnly.clean("/api/pizzas");
      assertThat(blocksOnly.get("/page?view=block").statusCode()).isEqualTo(500);
      assertThat(blocksOnly.send("POST", "/api/in", "*/*").statusCode()).isEqualTo(500);
    }
    try (Running off = new Running("zen.enabled=false")) {
      assertThat(off.clean("/page?view=block").strip()).isEqualTo("<p>1</p>");
      assertThat(off.context.getBean(DataSource.class)).isExactlyInstanceOf(HikariDataSource.class);
    }
  }
}
