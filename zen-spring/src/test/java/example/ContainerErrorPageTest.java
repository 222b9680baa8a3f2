package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.shop.Kitchen;
import io.github.zenqueries.Violation;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.error.ErrorPageRegistrar;
import org.springframework.boot.webmvc.autoconfigure.error.ErrorViewResolver;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.servlet.ModelAndView;

/** There is no second error page, so a refusal in the first would hide the error. */
class ContainerErrorPageTest {
  @AutoClose private static final Running shop = new Running(ErrorJsps.class);

  static class ErrorJsps {
    @Bean
    ErrorViewResolver failure(Kitchen kitchen) {
      return (request, status, model) ->
          new ModelAndView(
              "failure.jsp", Map.of("message", model.get("message"), "kitchen", kitchen));
    }

    @Bean
    ErrorPageRegistrar missing() {
      return pages ->
          pages.addErrorPages(new ErrorPage(HttpStatus.NOT_FOUND, "/WEB-INF/missing.jsp"));
    }
  }

  private static String logged(String path) throws Exception {
    String body = shop.send("GET", path, "text/html").body();
    assertThat(shop.violations)
        .extracting(Violation::outcome)
        .containsExactly(Violation.Outcome.LOGGED);
    return body;
  }

  @Test
  void anIncludeThatQueriesIsOnlyLogged() throws Exception {
    assertThat(logged("/fail/plain")).contains("<p>first error</p><p>2</p>");
  }

  @Test
  void soIsTheViewOfAnIncludedController() throws Exception {
    assertThat(logged("/nowhere")).contains("first error", "Margherita: 1");
  }

  @Test
  void theSameViewIsRefusedElsewhere() throws Exception {
    shop.refused("/page?view=menu.jsp");
  }
}
