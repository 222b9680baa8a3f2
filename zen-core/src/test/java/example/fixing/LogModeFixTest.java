package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.LogLines;
import example.fixing.Blog.Post;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Mode;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class LogModeFixTest {
  @AutoClose private final Blog blog = new Blog(ZenPolicy.builder().mode(Mode.LOG));

  private void request(String endpoint, Consumer<List<Post>> page) {
    List<Post> posts = blog.posts();
    new Handler(endpoint, Map.of("posts", posts), null, null, Map.of())
        .render(() -> page.accept(posts));
  }

  @Test
  void eachEndpointsFixIsLoggedOnceAndAgainOnlyIfItGrows() {
    try (var log = new LogLines()) {
      for (int i = 0; i < 3; i++) {
        request("GET /posts", posts -> Zen.fetch(posts.get(1).comments));
        request("GET /drafts", posts -> Zen.fetch(posts.get(1).comments));
      }
      for (int i = 0; i < 3; i++) {
        request("GET /posts", posts -> posts.get(1).comments.get(0).user.team());
      }
      String fix = "\n  fix         in PostController.list: Zen.prefetch(posts, ";
      assertThat(log.lines)
          .filteredOn(line -> line.startsWith("To fix"))
          .containsExactly(
              "To fix GET /posts" + fix + "\"comments\")",
              "To fix GET /drafts" + fix + "\"comments\")",
              "To fix GET /posts" + fix + "\"comments.user\")");
    }
    assertThat(blog.policy.fixes().get("GET /posts"))
        .singleElement()
        .extracting(Fix::paths)
        .isEqualTo(List.of("comments.user"));
  }

  @Test
  void aHelpersQueryIsListedWithItsCount() throws SQLException {
    try (var log = new LogLines()) {
      Handler.view(Map.of())
          .render(
              () -> {
                for (int row = 1; row <= 3; row++) {
                  Lookups.stock(blog.db, row);
                }
              });

      assertThat(log.lines)
          .filteredOn(line -> line.startsWith("To fix"))
          .singleElement()
          .asString()
          .containsSubsequence(
              "run the query there",
              "cause       query by example.fixing.Lookups.stock",
              "sql         select '...' from Post",
              "count       3")
          .doesNotContain("zen.allow", "secret");
    }
  }

  @Test
  void theNumberOfEndpointsIsBounded() {
    for (int i = 0; i < 510; i++) {
      request("GET /" + i, posts -> Zen.fetch(posts.get(0).comments));
    }
    assertThat(blog.policy.fixes()).hasSize(500);
  }
}
