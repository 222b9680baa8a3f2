package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import example.shop.ShopApplication;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of view refuses a lazy load, and is unchanged without one. */
class ViewsTest {
  @AutoClose
  private static final Running shop = new Running("zen.allow=example.shop.PassingFilter");

  @AutoClose private static final Running bare = Running.withoutTheLibrary(ShopApplication.class);

  /** There is one worker thread, so whatever a request leaves behind meets this one. */
  @AfterEach
  void theNextControllerCanQuery() throws Exception {
    shop.clean("/page?view=menu&fetch=true");
  }

  @ParameterizedTest
  @CsvSource({
    "/page?view=menu,menu.html:4",
    "/page?view=form,menu.html:4 (included from form.html:2)",
    "/page?view=menu.jsp,/WEB-INF/menu.jsp:4",
    "/page?view=menu-ftl,menu-ftl.ftlh:1",
    "/forward?to=/page&view=menu,menu.html:4",
    "/forward?to=/page&view=menu.jsp,/WEB-INF/menu.jsp:4",
    "/page?view=forward:/WEB-INF/menu.jsp,/WEB-INF/menu.jsp:4",
    "/object?,example.shop.Pages",
    "/fragments?,menu.html:4",
    "/fail/object?,example.shop.Pages",
    "/fail/name?,menu.html:4"
  })
  void aLazyLoadIsRefusedAndAFetchedPageRenders(String path, String position) throws Exception {
    assertThat(shop.refused(path))
        .asString()
        .startsWith("Query refused while rendering " + position + "\n")
        .contains("lazy load of Pizza.toppings");
    assertThat(shop.clean(path + "&fetch=true")).contains("1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/page?view=menu&",
        "/page?view=menu&pad=50000&",
        "/page?view=menu.jsp&",
        "/page?view=menu.jsp&pad=50000&",
        "/page?view=menu-ftl&",
        "/forward?to=/page&view=menu&",
        "/object?",
        "/fragments?"
      })
  void aCleanPageIsUnchanged(String path) throws Exception {
    for (String accept : List.of("text/html", "*/*", "application/xhtml+xml", "image/png")) {
      shop.assertSameAs(bare, path + "fetch=true", accept);
      assertThat(shop.violations).isEmpty();
    }
  }

  @Test
  void aFormGetsItsTokenAndARedirectItsFlash() throws Exception {
    assertThat(shop.clean("/page?view=form&fetch=true")).contains("name=\"_csrf\"");
    assertThat(shop.clean("/redirect")).contains("Příliš žluťoučký 寿司 Luigi saved");
  }

  @Test
  void aBrowserGetsAWholeErrorPage() throws Exception {
    HttpResponse<String> response = shop.send("GET", "/page?view=menu", "text/html");
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).startsWith("<p>A query was refused").doesNotContain("Příliš");
  }

  @ParameterizedTest
  @ValueSource(strings = {"menu", "menu.jsp"})
  void aLateRefusalBreaksTheTransfer(String view) {
    assertThrows(IOException.class, () -> shop.get("/page?pad=50000&view=" + view));
    assertThat(shop.violations).first().asString().contains("lazy load of Pizza.toppings");
  }

  @Test
  void anErrorPageThatQueriesStillShowsTheFirstError() throws Exception {
    assertThat(shop.send("GET", "/fail/plain", "text/html").body()).contains("first error 2");
    assertThat(shop.violations)
        .singleElement()
        .asString()
        .startsWith("Banned query let through while rendering error.html:1");
  }
}
