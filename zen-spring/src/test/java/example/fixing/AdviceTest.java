package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.blog.Posts;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.jpa.repository.EntityGraph;
import tools.jackson.databind.JsonNode;

/** The advice for pages that a simpler rule gets wrong. Each is applied as it is printed. */
class AdviceTest {
  @AutoClose private static final Blog blog = new Blog();

  private static final String USERS =
      "<p th:each='post : ${posts}'><b th:each='c : ${post.comments}' th:text='${c.user.name}'></b></p>";

  private static String page(Dialect dialect, String source) throws Exception {
    return dialect == Dialect.JSP ? blog.jsp(source) : blog.thymeleaf(source);
  }

  @Test
  void thePathStartsAtTheRootEvenIfItsLastStepIsInTheGraph() throws Exception {
    String path = "/posts/graph" + blog.thymeleaf(USERS);
    String fix = "in PostController.list: Zen.prefetch(posts, \"comments.user\")";
    assertThat(blog.refused("/throw" + path).get("fix").asString())
        .isEqualTo("on PostController.list: @Prefetch(\"posts.comments.user\")");
    assertThat(blog.fixInOneRound(path)).containsExactly(fix);
  }

  @Test
  void aPageKeepsItsLimit() throws Exception {
    String path = "/posts/page" + blog.thymeleaf(USERS);
    JsonNode problem = blog.refused("/explain" + path);
    assertThat(problem.toString()).doesNotContain("EntityGraph", "join fetch");
    blog.edits.paste(Blog.callsIn(problem));
    try (QueryCapture capture = Zen.captureAllThreads()) {
      blog.clean("/explain" + path);
      assertThat(capture.queries())
          .filteredOn(
              query -> query.sql().matches(".* from post .*") && !query.sql().contains("count("))
          .singleElement()
          .satisfies(query -> assertThat(query.sql()).contains("fetch first ? rows only"));
    }
  }

  @Test
  void twoListsAreNotJoined() throws Exception {
    String path =
        "/posts/list"
            + blog.thymeleaf(
                "<p th:each='post : ${posts}'>[[${post.comments.size()}]] [[${post.tags.size()}]]</p>");
    assertThat(blog.refused("/explain" + path).get("fixes").get(0).get("alternatives").values())
        .extracting(JsonNode::asString)
        .containsExactly(
            "where the posts are loaded: Zen.prefetch(posts, \"comments\", \"tags\")",
            "if the page only counts comments, count them in the query",
            "if the page only counts tags, count them in the query");
    assertThat(blog.fixInOneRound(path))
        .containsExactly("in PostController.list: Zen.prefetch(posts, \"comments\", \"tags\")");
  }

  @Test
  void theAdvisedGraphKeepsAnEagerAssociationEager() throws Exception {
    String view =
        blog.thymeleaf(
            "<p th:each='post : ${posts}'>[[${post.cover.name}]] [[${post.author.team.name}]]</p>");
    EntityGraph applied = Posts.class.getMethod("asAdvised").getAnnotation(EntityGraph.class);
    assertThat(
            blog.refused("/explain/posts/list" + view)
                .get("fixes")
                .get(0)
                .get("alternatives")
                .values())
        .extracting(JsonNode::asString)
        .containsExactly(
            "where the posts are loaded: Zen.prefetch(posts, \"author.team\")",
            "on the repository method that loads them: @EntityGraph(attributePaths = {\"%s\"}, type = EntityGraphType.%s)"
                .formatted(String.join("\", \"", applied.attributePaths()), applied.type()));
    assertThat(blog.clean("/explain/posts/asAdvised" + view))
        .isEqualTo(blog.clean("/log/posts/list" + view));
    assertThat(blog.refused("/explain/posts/defaultType" + view).get("cause").asString())
        .isEqualTo("lazy load of Post.cover");
  }

  @ParameterizedTest
  @EnumSource
  void threeCollectionsOfAnInheritedFindByIdTakeOneEdit(Dialect dialect) throws Exception {
    List<Reading> counts =
        List.of("comments", "tags", "likers").stream()
            .map(name -> new Reading(name, true, Reading.Style.COUNT, List.of()))
            .toList();
    assertThat(blog.fixInOneRound("/posts/one" + page(dialect, dialect.one("posts", counts))))
        .containsExactly(
            "in PostController.list: Zen.prefetch(posts, \"comments\", \"tags\", \"likers\")");
  }

  @ParameterizedTest
  @CsvSource({
    "/api/list,body,result",
    "/api/page,body,result",
    "/api/optional,body,result",
    "/api/pagedModel,body,result.getContent()",
    "/api/entityModel,body,result.getContent()",
    "/api/collectionModel,body,result.getContent()",
    "/api/record,body,posts",
    "/api/map,body,latest",
    "/entity,entity,result",
    "/later,later,result"
  })
  void aBodysPathsAndRootHaveTheirJavaNames(String path, String method, String root)
      throws Exception {
    blog.bodiesHave(Set.of("comments", "comments.writtenBy"));
    assertThat(blog.fixInOneRound(path))
        .containsExactly(
            "in PostController." + method + ": Zen.prefetch(" + root + ", \"comments.user\")");
  }

  @ParameterizedTest
  @CsvSource({
    "/posts/record,posts.posts(),list,posts.posts()",
    "/posts/map,posts.latest,list,posts.get(\"latest\")",
    "/attribute,posts,attribute,posts",
    "/missing,posts,notFound,posts"
  })
  void aViewsRootIsNamedWithItsHandler(String path, String expression, String method, String root)
      throws Exception {
    for (Dialect dialect : Dialect.values()) {
      Reading tags = new Reading("tags", true, Reading.Style.VARIABLE, List.of());
      assertThat(blog.fixInOneRound(path + page(dialect, dialect.each(expression, List.of(tags)))))
          .containsExactly(
              "in PostController." + method + ": Zen.prefetch(" + root + ", \"tags\")");
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneAnnotationServesWhatFiveMethodsHaveSupplied(Dialect dialect) throws Exception {
    StringBuilder source = new StringBuilder();
    for (String read :
        List.of(
            "topic.curator.name",
            "latest.replies.size()",
            "pinned.tags.size()",
            "posts[0].likers.size()",
            "teamList[0].members.size()")) {
      source.append((dialect == Dialect.JSP ? "${%s}\n" : "[[${%s}]]\n").formatted(read));
    }
    JsonNode problem = blog.refused("/explain/section" + page(dialect, source.toString()));
    assertThat(problem.get("fix").asString())
        .isEqualTo(
            "on class SectionController: @Prefetch({\"topic.curator\", \"latest.replies\", \"pinned.tags\", \"posts.likers\", \"teamList.members\"})");
    assertThat(problem.get("fixes").findValuesAsString("root"))
        .containsExactly("topic", "latest", "pinned", "posts", "teamList");
  }

  @Test
  void aTestForEmptinessOrASizeBeforeALoopIsNoCounting() throws Exception {
    for (String test : List.of("post.tags.isEmpty()", "post.tags.size() == 0")) {
      String view =
          blog.thymeleaf(
              "<p th:each='post : ${posts}'><b th:unless='${%s}'>\n<i th:each='tag : ${post.tags}'></i></b></p>"
                  .formatted(test));
      assertThat(blog.refused("/explain/posts/list" + view).toString())
          .contains("posts.tags")
          .doesNotContain("count them");
    }
  }
}
