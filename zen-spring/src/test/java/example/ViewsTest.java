package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import example.shop.ShopApplication;
import io.github.zenqueries.Violation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    "/page?view=menu-ftl,menu-ftl",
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

  @Test
  void applicationCodeIsNamed() throws Exception {
    Violation violation = shop.refused("/page?view=bean");
    assertThat(violation.origin().cause())
        .startsWith("query by example.shop.Kitchen.count(Kitchen.java:");
    assertThat(violation.fix()).endsWith("zen.allow=example.shop.Kitchen");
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

  @ParameterizedTest
  @ValueSource(strings = {"/async", "/stream", "/events"})
  void otherThreadsInheritNoBan(String path) throws Exception {
    assertThat(shop.clean(path)).contains("2");
  }

  @Test
  void anEarlyReturnOrAnAbortLeavesNoBan() throws Exception {
    assertThat(shop.clean("/page?view=return.jsp")).isEqualTo("early");
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), shop.uri("/").getPort())) {
      socket
          .getOutputStream()
          .write("GET /page?view=menu&fetch=true&pad=9000000 HTTP/1.0\r\n\r\n".getBytes(UTF_8));
      assertThat(socket.getInputStream().read()).isEqualTo('H');
    }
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
