package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import example.fixing.Blog.Post;
import example.fixing.Blog.User;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The root is named as the user would write it, or not at all. */
class RootsTest {
  @AutoClose static final Blog BLOG = new Blog(ZenPolicy.builder());
  private final List<Post> posts = BLOG.posts();
  private final Post first = posts.get(0);

  record Front(String title, List<Post> latest) {}

  record Row(Post post, int rank) {}

  record Wrapper(Front data) {}

  static final class Form {
    private Post post;

    public Post getPost() {
      return post;
    }
  }

  static final class Feed {
    private final List<Post> feed = new ArrayList<>();

    public List<Post> getEntries() {
      return feed;
    }
  }

  private String root(Handler handler) {
    Fix fix = handler.fix(() -> Zen.fetch(first.comments));
    assertThat(fix.paths()).containsExactly("comments");
    return fix.root().orElse("none");
  }

  private String inModel(Object value) {
    return root(Handler.view(Map.of("page", value, "title", "Posts")));
  }

  @Test
  void containersAreRootsThemselves() {
    for (Object container :
        List.of(
            first, posts, posts.toArray(), Optional.of(first), Map.of(1, first), List.of(posts))) {
      assertThat(inModel(container)).isEqualTo("page");
      assertThat(root(Handler.json(container))).isEqualTo("result");
    }
  }

  @Test
  void recordsAndBeansAreLookedInto() {
    Form form = new Form();
    form.post = first;
    assertThat(inModel(form)).isEqualTo("page.getPost()");
    assertThat(inModel(new Front("Posts", posts))).isEqualTo("page.latest()");
    assertThat(inModel(List.of(new Row(first, 1))))
        .isEqualTo("page.stream().map(row -> row.post()).toList()");
    assertThat(root(Handler.json(new Front("Posts", posts)))).isEqualTo("latest");
    assertThat(root(Handler.json(new Wrapper(new Front("Posts", posts)))))
        .isEqualTo("data.latest()");
  }

  @Test
  void rowsAreLookedIntoAtAnyDepth() {
    record Ranked(Row row) {}
    assertThat(inModel(List.of(new Ranked(new Row(first, 1)))))
        .isEqualTo("page.stream().map(row -> row.row().post()).toList()");
    assertThat(inModel(List.<Object[]>of(new Object[] {3L, first})))
        .isEqualTo("page.stream().map(row -> row[1]).toList()");
    assertThat(inModel(Arrays.asList(null, new Row(first, 1)))).isEqualTo("none");
  }

  @Test
  void thePlainColumnsOfALongListDoNotUseUpTheSearch() {
    record Sale(String shop, String item, int count, int price) {}
    List<Sale> sales = Collections.nCopies(50_000, new Sale("north", "tea", 1, 2));
    assertThat(root(Handler.view(new TreeMap<>(Map.of("figures", sales, "posts", posts)))))
        .isEqualTo("posts");
  }

  @Test
  void theKeysOfAMapAreARoot() {
    assertThat(inModel(Map.of(first, 3))).isEqualTo("page.keySet()");
  }

  @Test
  void aFieldIsKnownByItsGetter() {
    Feed feed = new Feed();
    feed.getEntries().addAll(posts);
    assertThat(inModel(feed)).isEqualTo("page.getEntries()");
    assertThat(root(Handler.json(feed))).isEqualTo("entries");
  }

  @Test
  void aMapsKeyIsPrintedOnlyIfItIsALiteral() {
    assertThat(root(Handler.json(Map.of("posts", posts, "total", 3)))).isEqualTo("posts");
    assertThat(inModel(Map.of("posts", posts))).isEqualTo("page.get(\"posts\")");
    String fromTheDatabase = "ada" + first.id;
    assertThat(root(Handler.json(Map.of(fromTheDatabase, posts)))).isEqualTo("result");
    assertThat(root(Handler.json(Map.of(fromTheDatabase, posts, "total", 3)))).isEqualTo("none");
  }

  @Test
  void whatOnePathCannotServeIsNoRoot() {
    User user = BLOG.session.find(User.class, 2L);
    assertThat(
            Handler.view(Map.of("mixed", List.of(first, user)))
                .fix(() -> Zen.fetch(first.comments)))
        .hasToString(
            "in PostController.list: call Zen.prefetch on the Post entities, with \"comments\"");
  }

  @Test
  void anIterableIsNotUsedUpAndACycleEnds() {
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    Iterable<Post> once =
        () -> {
          throw new AssertionError("read");
        };
    assertThat(root(Handler.view(Map.of("cycle", cycle, "once", once, "posts", posts))))
        .isEqualTo("posts");
  }

  @Test
  void aLazyValueInTheModelIsItsOwnRoot() {
    assertThat(
            Handler.view(Map.of("comments", first.comments))
                .fix(() -> Zen.fetch(first.comments))
                .code())
        .contains("Zen.prefetch(comments)");
    assertThat(Handler.view(Map.of("author", first.user)).fix(first.user::team).code())
        .contains("Zen.prefetch(author)");
    Zen.prefetch(first.comments);
    Zen.prefetch(first.user);
    Zen.runWithQueriesDisabled(() -> assertThat(first.comments.get(0).user.team()).isNotNull());
  }

  @Test
  void ofTwoListsThatHoldTheOwnerTheLongerIsNamed() {
    Map<String, Object> model =
        new TreeMap<>(Map.of("featured", first, "latest", posts.subList(0, 2), "posts", posts));
    assertThat(root(Handler.view(model).at("${post.comments}", Map.of("post", first))))
        .isEqualTo("posts");
    assertThat(root(Handler.view(model).at("${featured.comments}", model))).isEqualTo("featured");
  }
}
