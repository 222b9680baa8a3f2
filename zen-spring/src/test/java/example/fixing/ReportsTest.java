package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.LogLines;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.net.http.HttpResponse;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

/** Where the merged fix is shown: the error page, problem+json, the log and Actuator. */
class ReportsTest {
  @AutoClose private static final Blog blog = new Blog();

  private static final String POSTS =
      """
      <div th:each="post : ${posts}">
        <b th:each="comment : ${post.comments}"
           th:text="${comment.user.name}"></b> <script>alert("source")</script>
        [[${post.keywords.size()}]]
      </div>
      """;
  private static final String CODE = "Zen.prefetch(posts, \"comments.user\", \"keywords\")";
  private static final String ANNOTATION =
      "@Prefetch({\"posts.comments.user\", \"posts.keywords\"})";
  private static final String FIX = "on PostController.list: " + ANNOTATION;

  @BeforeEach
  void pasteNothing() {
    blog.edits.paste("");
  }

  @Test
  void thePageLeadsWithTheLineAndListsEachViolationAsText() throws Exception {
    String page = blog.get("/explain/posts/list" + blog.thymeleaf(POSTS), "text/html").body();
    assertThat(page)
        .containsSubsequence(
            "On <code>PostController.list</code>",
            "<pre>" + ANNOTATION.replace("\"", "&quot;") + "</pre>",
            "Or, where the posts are loaded: " + CODE.replace("\"", "&quot;"),
            "after the fix",
            "lazy load of Post.comments",
            "8 times",
            "<li value=\"2\" aria-current=\"true\">  &lt;b th:each",
            "lazy load of Comment.user",
            "<li value=\"3\" aria-current=\"true\">",
            "lazy load of Post.keywords",
            "<li value=\"4\" aria-current=\"true\">")
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "<style", "style=");
  }

  @Test
  void thePagesNumbersAreTheRealOnes() throws Exception {
    String path = "/posts/list" + blog.thymeleaf(POSTS);
    long lazy;
    try (QueryCapture capture = Zen.captureAllThreads()) {
      blog.clean("/log" + path);
      lazy =
          capture.queries().stream().filter(query -> query.origin().position().isPresent()).count();
    }
    String page = blog.get("/explain" + path, "text/html").body();
    blog.fixInOneRound(path);
    assertThat(page).contains("<b>" + lazy + "</b>", "<b>" + blog.edits.statements() + "</b>");
    assertThat(blog.edits.statements()).isEqualTo(3).isLessThan(lazy);
  }

  @Test
  void soAreThoseOfAPageWithMoreRowsThanOneStatementLoads() throws Exception {
    JdbcTemplate jdbc = blog.context.getBean(JdbcTemplate.class);
    jdbc.update("insert into post (id, name) select 100 + x, 'more' from system_range(1, 1100)");
    try {
      String path = "/posts/list" + blog.thymeleaf(POSTS);
      JsonNode problem = blog.refused("/explain" + path);
      blog.fixInOneRound(path);
      assertThat(problem.get("statements").asLong()).isGreaterThan(2_200);
      assertThat(problem.get("statementsAfterFix").asLong())
          .isEqualTo(blog.edits.statements())
          .isEqualTo(7);
    } finally {
      jdbc.update("delete from post where id > 100");
    }
  }

  @Test
  void inThrowModeThePagePromisesNoNumber() throws Exception {
    assertThat(blog.get("/throw/posts/list" + blog.thymeleaf(POSTS), "text/html").body())
        .contains("Zen.prefetch(posts, &quot;comments&quot;)", "zen.mode=explain")
        .doesNotContain("after the fix");
  }

  @Test
  void theStylesheetComesFromTheSameOrigin() throws Exception {
    HttpResponse<String> page =
        blog.get("/explain/posts/list" + blog.thymeleaf(POSTS), "text/html");
    assertThat(page.headers().allValues("Content-Security-Policy"))
        .containsExactly("default-src 'none'; style-src 'self'");
    String link = page.body().replaceFirst("(?s).*rel=\"stylesheet\" href=\"(.*?)\".*", "$1");
    HttpResponse<String> styles = blog.get(page.uri().getPath() + link, "text/css");
    assertThat(styles.headers().firstValue("Content-Type")).contains("text/css;charset=UTF-8");
    assertThat(styles.body()).contains("li[aria-current]");
  }

  @Test
  void theProblemKeepsItsFieldsAndGainsTheMergedFixAndTheList() throws Exception {
    JsonNode problem = blog.refused("/explain/posts/list" + blog.thymeleaf(POSTS));
    assertThat(problem.propertyNames())
        .containsExactly(
            "title",
            "status",
            "detail",
            "position",
            "expression",
            "cause",
            "sql",
            "fix",
            "annotation",
            "annotationTarget",
            "fixes",
            "statements",
            "statementsAfterFix",
            "violations");
    assertThat(problem.get("cause").asString()).isEqualTo("lazy load of Post.comments");
    assertThat(problem.get("fix").asString()).isEqualTo(FIX);
    assertThat(problem.get("annotation").asString()).isEqualTo(ANNOTATION);
    assertThat(problem.at("/fixes/0/annotationTarget").asString()).isEqualTo("PostController.list");
    assertThat(problem.at("/fixes/0/code").asString()).isEqualTo(CODE);
    assertThat(problem.get("violations").findValuesAsString("cause"))
        .containsExactly(
            "lazy load of Post.comments",
            "lazy load of Comment.user",
            "lazy load of Post.keywords");
    assertThat(problem.findValues("count").stream().mapToLong(JsonNode::asLong).sum())
        .isEqualTo(problem.get("statements").asLong());
  }

  @Test
  void otherSqlStopsThePageWithWhatWasFoundBeforeIt() throws Exception {
    String path =
        "/explain/posts/list"
            + blog.thymeleaf(POSTS + "[[${@posts.locked()}]]\n[[${me.team.name}]]");
    JsonNode problem = blog.refused(path);
    assertThat(problem.get("sql").asString()).contains("for update");
    assertThat(problem.get("fix").asString()).startsWith(FIX).contains("run the query there");
    assertThat(problem.get("violations").values()).hasSize(4);
    assertThat(problem.has("statementsAfterFix")).isFalse();
    assertThat(blog.get(path, "text/html").body())
        .containsSubsequence("Zen.prefetch(posts", "run the query there", "was not run");
  }

  @Test
  void logModeGivesEachEndpointsFixOnceInTheLogAndInActuator() throws Exception {
    String view = blog.thymeleaf(POSTS);
    blog.bodiesHave(Set.of("tags", "tags.curator"));
    try (LogLines log = new LogLines()) {
      for (String path : new String[] {"/attribute" + view, "/api/list", "/api/page"}) {
        blog.clean("/log" + path);
        blog.clean("/log" + path);
      }
      JsonNode fixes = Blog.json(blog.clean("/actuator/zen")).get("fixes");
      String page = "on PostController.attribute: " + ANNOTATION;
      String body = "on PostController.body: @Prefetch(\"tags.curator\")";
      assertThat(fixes.get("GET /log/attribute").findValuesAsString("fix")).containsExactly(page);
      assertThat(fixes.get("GET /log/api/{roots}").findValuesAsString("fix")).containsExactly(body);
      assertThat(log.warnings())
          .filteredOn(line -> line.startsWith("To fix"))
          .containsExactly(
              "To fix GET /log/attribute\n  fix         "
                  + page
                  + "\n  or          where the posts are loaded: "
                  + CODE
                  + "\n  or          if the page only counts keywords, count them in the query",
              "To fix GET /log/api/{roots}\n  fix         "
                  + body
                  + "\n  or          where the result is loaded: Zen.prefetch(result, \"tags.curator\")");
    }
  }
}
