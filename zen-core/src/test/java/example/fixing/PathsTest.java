package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.Sql;
import example.fixing.Blog.Comment;
import example.fixing.Blog.Post;
import io.github.zenqueries.Fix;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {
  @AutoClose static final Blog BLOG = new Blog(ZenPolicy.builder());
  private final List<Post> posts = BLOG.posts();
  private final Post first = posts.get(0);
  private final Handler view = Handler.view(Map.of("posts", posts));

  @Test
  void thePathStartsAtTheRootAndSearchingRunsNoSql() {
    Comment comment = Zen.fetch(first.comments).get(1);
    try (QueryCapture capture = Zen.capture()) {
      Fix fix = view.fix(comment.user::team);
      assertThat(fix).hasToString("in PostController.list: Zen.prefetch(posts, \"comments.user\")");
      assertThat(List.of(fix.method().orElseThrow(), fix.root().orElseThrow(), fix.paths()))
          .containsExactly("PostController.list", "posts", List.of("comments.user"));
      assertThat(capture.count()).isZero();
    }
  }

  @Test
  void theWayThatTheExpressionTakesWinsOverAShorterOne() {
    Comment byTheAuthor = Zen.fetch(first.comments).get(0);
    Map<String, Object> variables = Map.of("comment", byTheAuthor, "post", first);
    assertThat(view.at("${comment.user.team}", variables).fix(first.user::team).paths())
        .containsExactly("comments.user");
    assertThat(view.at("${post.user.team}", variables).fix(first.user::team).paths())
        .containsExactly("user");
    assertThat(
            view.at("${comment.user.team.number}", variables)
                .fix(first.user.team()::number)
                .paths())
        .containsExactly("comments.user.team");
  }

  @Test
  void whereTheWayIsUnknownEachAssociationThatHoldsTheProxyIsLoaded() {
    Zen.fetch(first.comments);
    assertThat(view.fix(first.user::team).paths())
        .containsExactlyInAnyOrder("user", "comments.user");
  }

  @Test
  void aPathGoesOnFromTheKeysOfAMap() {
    Fix fix = view.fix(Zen.fetch(first.votes).keySet().iterator().next().team()::number);
    assertThat(fix.code()).contains("Zen.prefetch(posts, \"votes.team\")");

    List<Post> fixed = Zen.prefetch(BLOG.posts(), "votes.team");
    view.render(() -> fixed.forEach(p -> p.votes.keySet().forEach(user -> user.team().number())));
  }

  @Test
  void aGraphIsOfferedOnlyWhereItMultipliesNoRows() {
    assertThat(view.fix(first.user::team).alternatives())
        .containsExactly(
            "on the repository method that loads them: @EntityGraph(attributePaths = {\"user\"}, type = EntityGraphType.LOAD)");
    Fix collection = view.fix(() -> Zen.fetch(first.comments));
    assertThat(collection.alternatives()).isEmpty();
    assertThat(Fix.merge(List.of(view.fix(first.user::team), collection)))
        .singleElement()
        .satisfies(merged -> assertThat(merged.alternatives()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "${post.comments.size()},true",
    "${#lists.size(post.comments)},true",
    "${fn:length(post.comments)},true",
    "${empty post.comments},false",
    "comment : ${post.comments},false",
    "${#strings.length(post.comments[0].text)},false"
  })
  void countingIsMentionedWhereTheExpressionCounts(String expression, boolean mentioned) {
    assertThat(view.at(expression, Map.of()).fix(() -> Zen.fetch(first.comments)).alternatives())
        .isEqualTo(
            mentioned
                ? List.of("if the page only counts comments, count them in the query")
                : List.of());
  }

  @Test
  void anEntityIsNeverOfferedForTheAllowList() {
    assertThat(view.fix(() -> first.countViews(BLOG.db)))
        .hasToString("in PostController.list: run the query there and pass its result to the view");
    assertThat(view.fix(() -> Sql.run(BLOG.db, "select 1")).toString())
        .endsWith("zen.allow=example.Sql#run");
  }

  @Test
  void capturedLazyLoadsCarryTheirFix() {
    try (QueryCapture capture = Zen.capture()) {
      Blog.readAll(BLOG.posts());
      assertThat(capture.queries().get(0).fix()).isEmpty();
      assertThat(
              Fix.merge(capture.queries().stream().flatMap(query -> query.fix().stream()).toList()))
          .singleElement()
          .extracting(Fix::paths)
          .isEqualTo(List.of("user.team", "comments.user.team", "links.addedBy"));
    }
  }

  @Test
  void aModelThatFailsCostsOnlyThePath() {
    Map<String, Object> broken =
        new java.util.AbstractMap<>() {
          @Override
          public Set<Entry<String, Object>> entrySet() {
            throw new IllegalStateException("broken");
          }
        };
    assertThat(
            Handler.view(broken).at(null, Map.of()).fix(() -> Zen.fetch(first.comments)).toString())
        .endsWith("on the Post entities, with \"comments\"");
  }
}
