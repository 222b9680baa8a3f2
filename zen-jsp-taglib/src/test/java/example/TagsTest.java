package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Violation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real Jasper without Spring, on one worker thread, so that a leaked ban would show. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TagsTest {
  private static final String TAGLIBS =
      "<%@ taglib prefix='zen' uri='zenqueries.tags' %><%@ taglib prefix='t' tagdir='/WEB-INF/tags' %>";

  private final Tomcat tomcat = new Tomcat();
  private final HttpClient client = HttpClient.newHttpClient();
  private final Db db = new Db();
  private Path root;
  private int pages;

  @BeforeAll
  void start(@TempDir Path base) throws Exception {
    root = base.resolve("root");
    write("free.jsp", "${db.one}");
    write("part.jsp", "\n${db.one}");
    write("part.jspf", "\n\n${db.one}");
    write("WEB-INF/tags/count.tag", "\n\n\n${db.one}");
    write("WEB-INF/tags/guarded.tag", "<zen:queriesDisabled>\n<jsp:doBody/></zen:queriesDisabled>");
    write("WEB-INF/tags/show.tag", "<%@ attribute name='value' %>${value}");
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxThreads", "1");
    tomcat.addWebapp("", root.toString()).getServletContext().setAttribute("db", db);
    Context bare = tomcat.addWebapp("/bare", root.toString());
    bare.getServletContext().setAttribute("db", db);
    bare.addLifecycleListener(
        event -> {
          if (event.getType().equals(Lifecycle.CONFIGURE_START_EVENT)) {
            ((org.apache.catalina.Wrapper) bare.findChild("jsp"))
                .addInitParameter("suppressSmap", "true");
          }
        });
    tomcat.start();
  }

  @AfterAll
  void stop() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }

  @AfterEach
  void theNextRequestCanQuery() throws Exception {
    assertThat(get("free.jsp").body()).isEqualTo("1");
  }

  private String write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), TAGLIBS + text);
    return name;
  }

  private HttpResponse<String> get(String path) throws Exception {
    db.violations.clear();
    URI uri = URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/" + path);
    return client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
  }

  private String banned(String body) throws IOException {
    return write(
        "page-" + ++pages + ".jsp", "<zen:queriesDisabled>" + body + "</zen:queriesDisabled>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "${db.one}|PAGE:2|${db.one}",
        "<%= ((example.Db) application.getAttribute(\"db\")).getOne() %>|PAGE:2|<%= ((example.Db) application.getAttribute(\"db\")).getOne() %>",
        "<jsp:include page='part.jsp'/>|/part.jsp:2 (included from PAGE:2)|${db.one}",
        "<%@ include file='part.jspf' %>|/part.jspf:3 (included from PAGE)|${db.one}",
        "~<t:guarded>\n<t:show value='${db.one}'/></t:guarded>~|PAGE:3 (included from /WEB-INF/tags/guarded.tag:2, from PAGE:2)|${db.one}",
        "<t:count/>|/WEB-INF/tags/count.tag:4 (included from PAGE:2)|${db.one}",
        "~<t:show\n value='${db.one}'/>~|PAGE:2|${db.one}",
        "~<t:guarded>\n${db.one}</t:guarded>~|PAGE:3 (included from /WEB-INF/tags/guarded.tag:2, from PAGE:2)|${db.one}"
      })
  void refusesWithThePositionUnlessEnabled(String body, String position, String expression)
      throws Exception {
    String page = banned("\n" + body);
    assertThat(get(page).statusCode()).isEqualTo(500);
    assertThat(db.violations)
        .singleElement()
        .asString()
        .startsWith(
            "Query refused while rendering "
                + position.replace("PAGE", "/" + page)
                + "\n  expression  "
                + expression
                + "\n  cause       query by example.Db.getOne(Db.java:");
    assertThat(
            get(banned(
                    "<zen:queriesDangerouslyEnabled>" + body + "</zen:queriesDangerouslyEnabled>"))
                .body()
                .strip())
        .isEqualTo("1");
  }

  @Test
  void anEarlyReturnEndsTheBlock() throws Exception {
    assertThat(get(banned("a<% if (true) return; %>b")).body()).isEqualTo("a");
  }

  @Test
  void pooledTagsKeepNoState() throws Exception {
    String page =
        write(
            "pooled.jsp",
            "<% for (int i = 0; i < 3; i++) { try { %><zen:queriesDisabled><zen:queriesDisabled>x</zen:queriesDisabled>${db.one}</zen:queriesDisabled><% } catch (RuntimeException e) {} %>${db.one}<% } %>");
    for (int i = 0; i < 2; i++) {
      assertThat(get(page).body()).isEqualTo("x1x1x1");
      assertThat(db.violations).hasSize(3);
    }
  }

  @Test
  void withoutASourceMapThePageIsNamed() throws Exception {
    get(
        "bare/"
            + write("a-b/404_page.jsp", "<zen:queriesDisabled><t:count/></zen:queriesDisabled>"));
    assertThat(db.violations)
        .singleElement()
        .asString()
        .startsWith(
            "Query refused while rendering /WEB-INF/tags/count.tag (included from /a-b/404_page.jsp)");
  }

  @Test
  void theRequestedPathChoosesTheMode() throws Exception {
    String page = banned("${db.one}");
    assertThat(get(write("old/menu.jsp", "<jsp:forward page='/" + page + "'/>")).body())
        .isEqualTo("1");
    assertThat(db.violations)
        .extracting(Violation::outcome)
        .containsExactly(Violation.Outcome.LOGGED);
    assertThat(get(page).statusCode()).isEqualTo(500);
  }
}
