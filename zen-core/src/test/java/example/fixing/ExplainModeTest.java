package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;

import example.LogLines;
import example.Sql;
import example.fixing.Blog.Post;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Scope;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainModeTest {
  @AutoClose private Blog blog = new Blog(ZenPolicy.builder().mode(Mode.EXPLAIN));
  private final List<Post> posts = blog.posts();
  private final Handler view = Handler.view(Map.of("posts", posts));

  @Test
  void theBanEndsWithEveryViolationAndOneFix() {
    List<Violation> heard = new ArrayList<>();
    blog.policy.addViolationListener(heard::add);
    try (var log = new LogLines()) {
      QueriesDisabledException refusal = view.refuse(() -> Blog.readAll(posts));
      assertThat(refusal.getMessage())
          .startsWith(
              """
              Refused after 21 banned statements in 6 places
                fix         in PostController.list: Zen.prefetch(posts, "user.team", "comments.user.team", "links.addedBy")
              Query refused while rendering posts.html:1
                cause       lazy load of Post.comments
              """);
      assertThat(refusal.getViolations())
          .extracting(counted -> counted.site().cause(), SiteCount::count)
          .contains(
              tuple("Post.comments", 3L), tuple("User.team", 6L), tuple("Post.links.addedBy", 3L));
      assertThat(log.lines).containsExactly(refusal.getMessage());
      assertThat(heard).hasSize(21);
    }
  }

  @Test
  void theFixMakesThePageCleanInTheStatementsThatItPromises() {
    Fix fix = view.refuse(() -> Blog.readAll(posts)).getFixes().get(0);
    List<Post> fresh = blog.posts();
    try (QueryCapture capture = Zen.capture()) {
      Zen.prefetch(fresh, fix.paths().toArray(String[]::new));
      assertThat(capture.count()).isEqualTo(fix.statements());
    }
    Handler.view(Map.of("posts", fresh)).render(() -> Blog.readAll(fresh));
  }

  @Test
  void aPlainBanIsRefusedWhenItClosesAndThenIsOver() throws SQLException {
    Scope ban = Zen.queriesDisabled();
    Zen.runWithQueriesDisabled(() -> posts.forEach(post -> Zen.fetch(post.comments)));
    Zen.fetch(posts.get(1).comments.get(0).user);
    assertThat(assertThrows(QueriesDisabledException.class, ban::close).getFixes())
        .singleElement()
        .hasToString(
            "before queries are disabled: call Zen.prefetch on the Post entities, with \"comments.user\"");
    ban.close();
    assertThat(Sql.isRefused(blog.db)).isFalse();
  }

  @Test
  void otherSqlIsRefusedAtOnceWithWhatWasFoundBeforeIt() {
    QueriesDisabledException refusal =
        view.refuse(
            () -> {
              Zen.fetch(posts.get(0).comments);
              Sql.run(blog.db, "delete from Comment");
              throw new AssertionError("not refused");
            });
    assertThat(refusal.getSql()).isEqualTo("delete from Comment");
    assertThat(refusal)
        .hasMessageContaining("Zen.prefetch(posts, \"comments\")")
        .hasMessageContaining("delete from Comment");
    assertThat(blog.posts().get(0).comments).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select count(*) from Post",
        "with few as (select id from Post) select * from few",
        "(select id from Post) union (select id from Team)",
        "select 'for update', id as \"update\" from Post;"
      })
  void thePageGoesOnThroughAPlainSelect(String sql) {
    QueriesDisabledException refusal =
        view.refuse(
            () -> {
              Sql.run(blog.db, sql);
              Zen.fetch(posts.get(0).comments);
            });

    assertThat(refusal.isDeferred()).isTrue();
    assertThat(refusal.getViolations()).hasSize(2);
    assertThat(refusal).hasMessageContaining("lazy load of Post.comments");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "select id from Post for update",
        "select id from Post for no key update skip locked",
        "select id from Post for share",
        "select id from Post for key share",
        "select id from Post lock in share mode",
        "select id from Post with (updlock, rowlock)",
        "select id into Copy from Post",
        "select next value for ids",
        "select nextval('ids')",
        "select ids.nextval from dual",
        "select pg_catalog.pg_advisory_lock(1)",
        "select get_lock('a', 1)",
        "select * from old table (delete from Comment)",
        "with gone as (delete from Comment returning id) select * from gone",
        "select 1; drop table Comment",
        "call 1"
      })
  void thePageStopsAtASelectThatLocksOrWrites(String sql) {
    QueriesDisabledException refusal = view.refuse(() -> Sql.run(blog.db, sql));

    assertThat(refusal.isDeferred()).isFalse();
    assertThat(refusal.getSql()).isEqualTo(sql);
  }

  @Test
  void aMethodIsOfferedForTheAllowListOnlyIfItQueriesOnce() {
    QueriesDisabledException refusal =
        view.refuse(
            () -> {
              Lookups.banner(blog.db);
              for (Post post : posts) {
                Lookups.stock(blog.db, post.id);
              }
            });

    assertThat(refusal.getMessage())
        .containsOnlyOnce("zen.allow")
        .contains("zen.allow=example.fixing.Lookups#banner");
    assertThat(refusal.getViolations().get(1).example().fix()).doesNotContain("zen.allow");
  }

  @Test
  void anotherFailureIsNotHidden() {
    assertThatThrownBy(
            () ->
                view.render(
                    () -> {
                      Zen.fetch(posts.get(0).comments);
                      throw new IOException("disk");
                    }))
        .isInstanceOf(IOException.class)
        .satisfies(
            thrown ->
                assertThat(thrown.getSuppressed())
                    .singleElement()
                    .isInstanceOf(QueriesDisabledException.class));
  }

  @Test
  void baselinedSitesPass() {
    blog.close();
    byte[] file =
        "zen-queries baseline 1\nposts.html -> Post.comments".getBytes(StandardCharsets.UTF_8);
    blog =
        new Blog(
            ZenPolicy.builder()
                .mode(Mode.EXPLAIN)
                .baseline(Baseline.read(new ByteArrayInputStream(file), "baseline")));
    List<Post> fresh = blog.posts();
    Handler page = Handler.view(Map.of("posts", fresh));
    page.render(() -> assertThat(fresh.get(0).comments).hasSize(2));
    assertThat(page.refuse(() -> fresh.get(1).comments.get(0).user.team()).getViolations())
        .extracting(counted -> counted.site().cause())
        .containsExactly("Comment.user");
  }
}
