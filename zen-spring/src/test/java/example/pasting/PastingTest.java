package example.pasting;

import static org.assertj.core.api.Assertions.assertThat;

import example.pasting.Visit.Answer;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * Opens each page once in explain mode, pastes the printed fixes into the handlers' source, and
 * compiles and runs that. The source and its templates are in {@code resources/pasting}.
 */
class PastingTest {
  private static final String SELECT_FIRST = "/layout/select-first";

  /** The pages that are fixed by their own {@code fix} line. */
  static final List<String> FORMS =
      List.of(
          "/view/model",
          "/view/inline",
          "/view/local",
          "/view/returned",
          "/view/model-attribute",
          "/view/advice",
          "/view/intercepted",
          "/view/request",
          "/view/request-jsp",
          "/view/jsp",
          "/view/page",
          "/view/reference",
          "/view/records",
          "/view/map",
          "/view/named-map",
          "/view/entity-keys",
          "/view/forward",
          "/view/two-roots",
          "/view/annotated",
          "/view/tree",
          "/view/callable",
          "/view/future",
          "/view/exception",
          "/view/old-style",
          "/body/list",
          "/body/optional",
          "/body/entity",
          "/body/page",
          "/body/page-of-records",
          "/body/paged-model",
          "/body/records",
          "/body/arrays",
          "/body/entity-model",
          "/body/collection-model",
          "/body/list-of-maps",
          "/body/bean",
          "/body/map",
          "/body/named-map",
          "/body/collection",
          "/body/two-roots",
          "/body/annotated",
          "/body/tree",
          "/body/callable",
          "/body/future",
          "/body/deferred",
          "/inherited/posts/view",
          "/inherited/comments/body");

  static final List<String> TREES = List.of("/view/tree", "/body/tree", "/body/two-roots");

  static final List<String> PAGES =
      Stream.concat(
              FORMS.stream(),
              Stream.of(
                  "/body/exception",
                  "/body/async-exception",
                  "/layout/home",
                  "/layout/about",
                  "/layout/status",
                  "/layout/names",
                  SELECT_FIRST))
          .toList();

  private static Visit withoutTheLibrary;
  private static Visit unpasted;
  private static Visit pasted;
  private static Visit switchedOff;

  @BeforeAll
  static void pasteEveryFix(@TempDir Path before, @TempDir Path after) throws Exception {
    Source source = Source.unpasted();
    try (var handlers = source.compileIn(before)) {
      withoutTheLibrary =
          visit(handlers, "--spring.autoconfigure.exclude=" + ZenAutoConfiguration.class.getName());
      unpasted = visit(handlers, "--zen.mode=explain", "--zen.error-page.enabled=true");
    }
    for (String path : Stream.concat(FORMS.stream(), Stream.of(SELECT_FIRST)).toList()) {
      for (String fix : fixesOf(path)) {
        source = fix.startsWith("on ") ? source.paste(fix) : source;
      }
    }
    // The bodies of exception handlers are not guarded, so they take the lines of like handlers.
    source = source.paste("on Failures.conflict: " + after(": ", fixesOf("/body/entity")));
    source = source.paste("on Failures.cancelled: " + after(": ", fixesOf("/body/records")));
    source = source.onClass("SignedIn", after("on a @ControllerAdvice class: ", layoutAdvice()));
    try (var handlers = source.compileIn(after)) {
      pasted = visit(handlers, "--" + after("let it through with ", fixesOf(SELECT_FIRST)));
      switchedOff = visit(handlers, "--zen.enabled=false");
    }
  }

  private static Visit visit(ClassLoader handlers, String... settings) throws Exception {
    return Visit.of(handlers, PAGES, TREES, settings);
  }

  private static List<String> fixesOf(String path) {
    return unpasted.answers().get(path).fixes();
  }

  private static List<String> layoutAdvice() {
    JsonNode fix = unpasted.answers().get("/layout/home").json().get("fixes").get(0);
    return fix.get("alternatives").valueStream().map(JsonNode::asString).toList();
  }

  /** The rest of the line that has these words. */
  private static String after(String words, List<String> lines) {
    return lines.stream()
        .filter(line -> line.contains(words))
        .map(line -> line.substring(line.indexOf(words) + words.length()))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No \"" + words + "\" in " + lines));
  }

  @ParameterizedTest
  @FieldSource("FORMS")
  void theUnpastedHandlerIsRefusedWithOneLineToPaste(String path) {
    assertThat(unpasted.answers().get(path).status()).isEqualTo(500);
    assertThat(fixesOf(path)).singleElement().asString().startsWith("on ").contains("@Prefetch(");
  }

  @ParameterizedTest
  @FieldSource("PAGES")
  void thePastedHandlerAnswersAsWithoutTheLibrary(String path) {
    assertCleanAndSame(pasted.answers().get(path), withoutTheLibrary.answers().get(path));
  }

  @ParameterizedTest
  @FieldSource("TREES")
  void theFixHoldsWhenTheTreeGrows(String path) {
    assertThat(pasted.answers().get(path).body()).doesNotContain("reply6");
    assertThat(pasted.grown().get(path).body()).contains("reply6");
    assertCleanAndSame(pasted.grown().get(path), withoutTheLibrary.grown().get(path));
  }

  @ParameterizedTest
  @FieldSource("PAGES")
  void theAnnotationStillLoadsWithTheGuardSwitchedOff(String path) {
    Answer answer = switchedOff.answers().get(path);
    assertCleanAndSame(answer, withoutTheLibrary.answers().get(path));
    assertThat(answer.statements()).isEqualTo(pasted.answers().get(path).statements());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/view/model",
        "/view/exception",
        "/body/entity",
        "/body/callable",
        "/body/exception",
        "/body/async-exception"
      })
  void switchedOffItTakesOneStatementForEachStep(String path) {
    int ofTheHandler = 1 + 8; // the posts, and the eager cover of each
    assertThat(switchedOff.answers().get(path).statements()).isEqualTo(ofTheHandler + 3);
    assertThat(withoutTheLibrary.answers().get(path).statements()).isGreaterThan(ofTheHandler + 10);
  }

  private static void assertCleanAndSame(Answer actual, Answer expected) {
    assertThat(expected.status()).as(expected.body()).isIn(200, 404, 409);
    assertThat(expected.body()).doesNotContain("timestamp");
    assertThat(actual.violations()).isEmpty();
    assertThat(actual.body()).isEqualTo(expected.body());
    assertThat(actual.status()).isEqualTo(expected.status());
  }

  @Test
  void anInheritedHandlerIsFixedOnItsController() {
    assertThat(fixesOf("/inherited/posts/view"))
        .containsExactly("on class PostList: @Prefetch({\"posts.author.team\", \"posts.tags\"})");
  }

  @Test
  void theFixKeepsThePathsOfTheAnnotationThatItReplaces() {
    assertThat(fixesOf("/view/annotated").get(0))
        .contains("\"posts.likers\"", "\"posts.author.team\"", "\"posts.tags\"")
        .doesNotContain("\"posts.author\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/layout/home", "/layout/about"})
  void eachPageOfTheLayoutWasRefusedBeforeTheAdviceWasEdited(String path) {
    assertThat(fixesOf(path)).singleElement().asString().contains("user.team", "user.interests");
  }

  @Test
  void aSelectInTheLayoutDoesNotHideTheLazyLoads() {
    assertThat(fixesOf(SELECT_FIRST))
        .hasSize(2)
        .anyMatch(fix -> fix.endsWith("zen.allow=pasted.Lookups#banner"))
        .anyMatch(fix -> fix.startsWith("on Account.selectFirst: @Prefetch("));
  }
}
