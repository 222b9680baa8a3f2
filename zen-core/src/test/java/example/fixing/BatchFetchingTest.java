package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.fixing.Blog.Post;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Hibernate fetches along with one load needs no statement until that load is prefetched. */
class BatchFetchingTest {
  @AutoClose private Blog blog;

  private Map<String, List<Post>> model() {
    List<Post> all = blog.posts();
    return Map.of("posts", all.subList(1, 3), "drafts", all.subList(0, 1));
  }

  private static void read(Map<String, List<Post>> model) {
    for (Post post : model.get("posts")) {
      Zen.fetch(post.comments);
      post.links.forEach(link -> link.addedBy.team());
      post.user.team();
    }
    Zen.fetch(model.get("drafts").get(0).comments);
  }

  @ParameterizedTest
  @CsvSource({
    "hibernate.default_batch_fetch_size,50",
    "hibernate.default_batch_fetch_size,2",
    "hibernate.use_subselect_fetch,true"
  })
  void explainModeFindsEveryPathAndCountsOnlyStatements(String setting, String value) {
    blog = new Blog(ZenPolicy.builder().mode(Mode.EXPLAIN), Map.of(setting, value));
    Map<String, List<Post>> explained = model();
    QueriesDisabledException refusal;
    long ran;
    try (QueryCapture capture = Zen.capture()) {
      refusal = Handler.view(explained).refuse(() -> read(explained));
      ran = capture.count();
    }
    assertThat(refusal.getCount()).isEqualTo(ran);
    assertThat(refusal.getFixes())
        .extracting(fix -> fix.code().orElseThrow())
        .containsExactly(
            "Zen.prefetch(posts, \"comments\", \"links.addedBy\", \"user\")",
            "Zen.prefetch(drafts, \"comments\")");

    Map<String, List<Post>> fixed = model();
    for (Fix fix : refusal.getFixes()) {
      Zen.prefetch(fixed.get(fix.root().orElseThrow()), fix.paths().toArray(String[]::new));
    }
    Handler.view(fixed).render(() -> read(fixed));
  }

  @Test
  void otherRequestsKeepHibernatesBatches() {
    blog =
        new Blog(
            ZenPolicy.builder().mode(Mode.LOG).mode("/explained", Mode.EXPLAIN),
            Map.of("hibernate.default_batch_fetch_size", "50"));
    List<Post> posts = blog.posts();

    try (Scope route = Zen.route("/logged");
        QueryCapture capture = Zen.capture()) {
      Zen.runWithQueriesDisabled(() -> posts.forEach(post -> Zen.fetch(post.comments)));

      assertThat(capture.count()).isEqualTo(1);
    }
  }
}
