package example.fixing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/**
 * Generates pages and bodies, pastes what their refusal prints, and requires the response that lazy
 * loading gives, with no violation. {@code -Drounds=20} tries twenty times as many.
 */
class AppliedFixTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 1);

  /** How the controller loads the posts, and the template's expression for them. */
  private record Roots(String route, String expression, boolean many) {}

  private static final List<Roots> ROOTS =
      List.of(
          new Roots("list", "posts", true),
          new Roots("page", "posts.content", true),
          new Roots("one", "posts", false),
          new Roots("record", "posts.posts()", true),
          new Roots("graph", "posts", true),
          new Roots("reference", "posts", false),
          new Roots("map", "posts.latest", true),
          new Roots("pagedModel", "posts.content", true),
          new Roots("optional", "posts.get()", false));

  @AutoClose private static final Blog blog = new Blog();

  @ParameterizedTest
  @CsvSource({"THYMELEAF,54", "JSP,18"})
  void pages(Dialect dialect, int count) throws Exception {
    int refused = 0;
    for (int seed = 0; seed < count * ROUNDS; seed++) {
      Random random = new Random(31L * seed + dialect.name().length());
      Roots roots = ROOTS.get(seed % ROOTS.size());
      List<Reading> readings = Reading.of("Post", 4, random);
      String posts =
          roots.many
              ? dialect.each(roots.expression, readings)
              : dialect.one(roots.expression, readings);
      String me = dialect.one("me", Reading.of("Member", random.nextInt(3), random));
      String source = random.nextBoolean() ? posts + me : me + posts;
      String view = dialect == Dialect.JSP ? blog.jsp(source) : blog.thymeleaf(source);
      refused += isFixed("/posts/" + roots.route + view, "seed " + seed + "\n" + source) ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(count * ROUNDS * 8 / 10);
  }

  @Test
  void bodies() throws Exception {
    int refused = 0;
    for (int seed = 0; seed < 54 * ROUNDS; seed++) {
      Set<String> paths = new HashSet<>();
      addJsonPaths("", Reading.of("Post", 4, new Random(31L * seed)), paths);
      blog.bodiesHave(paths);
      String route = ROOTS.get(seed % ROOTS.size()).route;
      refused += isFixed("/api/" + route, "seed " + seed + " " + paths) ? 1 : 0;
    }
    assertThat(refused).isGreaterThan(54 * ROUNDS * 8 / 10);
  }

  private static void addJsonPaths(String start, List<Reading> readings, Set<String> paths) {
    for (Reading reading : readings) {
      String path = start + reading.attribute().replace("user", "writtenBy");
      paths.add(path);
      addJsonPaths(path + ".", reading.below(), paths);
    }
  }

  /** False if there was nothing to fix. */
  private static boolean isFixed(String path, String example) throws Exception {
    blog.edits.paste("");
    String lazy = blog.clean("/log" + path);
    HttpResponse<String> first = blog.get("/explain" + path, "*/*");
    if (first.statusCode() == 200) {
      assertThat(first.body()).as(example).isEqualTo(lazy);
      return false;
    }
    JsonNode problem = Blog.json(first.body());
    String printed = Blog.callsIn(problem);
    blog.edits.paste(printed);
    HttpResponse<String> second = blog.get("/explain" + path, "*/*");
    String story = path + ", " + example + "\n" + printed;
    assertThat(second.body()).as("%s", story).isEqualTo(lazy);
    assertThat(printed.lines()).as("%s", story).allMatch(line -> line.contains(": Zen.prefetch("));
    // A returned proxy's own load is no violation. The line only takes it over.
    long takenOver = path.equals("/api/reference") ? 1 : 0;
    // These bodies stop at a fixed depth, which the fix cannot know.
    boolean readsLessThanTheTree = path.startsWith("/api") && printed.contains("*");
    assertThat(blog.edits.statements() - takenOver)
        .as("%s", story)
        .isBetween(1L, problem.get("statementsAfterFix").asLong() + (readsLessThanTheTree ? 1 : 0));
    return true;
  }
}
