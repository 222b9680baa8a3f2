package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lines in FreeMarker, in JTE and for {@code <spring:eval>}, which leave the sites as they were.
 */
class EngineLinesTest {
  private static Running shop;

  @BeforeAll
  static void start() {
    shop = new Running(Engines.class);
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @ParameterizedTest
  @CsvSource({
    "lines/plain-ftl, lines/plain-ftl.ftlh:3",
    "lines/include-ftl, lines/parts.ftlh:2 lines/row.ftlh:3 lines/include-ftl.ftlh:2",
    "lines/nested-ftl, lines/nested-ftl.ftlh:3 lines/parts.ftlh:5 lines/nested-ftl.ftlh:2",
    "plain-jte, plain.jte:3",
    "include-jte, parts/toppings.jte:2 include.jte:3",
    "nested-jte, nested.jte:4 parts/layout.jte:2 nested.jte:2",
    "plain-precompiled, plain.jte:3",
    "include-precompiled, parts/toppings.jte:2 include.jte:3",
    "nested-precompiled, nested.jte:4 parts/layout.jte:2 nested.jte:2",
    "lines/plain.jsp, lines/plain.jsp:3",
    "lines/loop.jsp, lines/loop.jsp:6",
    "lines/scripted.jsp, lines/scripted.jsp:3",
    "lines/static.jsp, lines/row.jspf:2 lines/static.jsp",
    "lines/include.jsp, lines/plain.jsp:3 lines/include.jsp:2",
    "lines/tag.jsp, tags/toppings.tag:2 lines/tag.jsp:3",
    "lines/nested.jsp, lines/nested.jsp:4 tags/layout.tag:2 lines/nested.jsp:3"
  })
  void aLazyLoadHasItsLinesAndAFetchedPageRenders(String view, String lines) throws Exception {
    Origin origin = refused(view);
    assertThat(lines(origin)).isEqualTo(lines);
    assertThat(origin.associations()).containsExactly("Pizza.toppings");
    assertThat(shop.clean("/engines?fetch=true&view=" + view)).contains("basil");
  }

  @ParameterizedTest
  @CsvSource({
    "lines/select-ftl, lines/select-ftl.ftlh:2",
    "select-jte, select.jte:2",
    "lines/select.jsp, lines/select.jsp:2",
    "lines/shared-ftl, lines/shared-ftl.ftlh:2",
    "shared-jte, shared.jte:2",
    "lines/shared.jsp, lines/shared.jsp:2"
  })
  void aSelectAndASharedProxyHaveALineButNoExpression(String view, String line) throws Exception {
    Origin origin = refused(view);
    assertThat(lines(origin)).isEqualTo(line);
    assertThat(origin.expression()).isEmpty();
  }

  @Test
  void freeMarkerGivesTheExpressionAndTheSource() throws Exception {
    Origin origin = refused("lines/include-ftl");
    assertThat(origin.expression()).contains("#list pizza.toppings as topping");
    assertThat(origin.position().flatMap(Position::source))
        .contains(Files.readString(Path.of("src/test/resources/templates/lines/parts.ftlh")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"43ac865", "7099db0"})
  void aReleasesBaselineStillAdmitsAndIsNotStale(String release) throws Exception {
    String file = "classpath:recorded-by-" + release + "/engines.txt";
    try (Running old = new Running(Engines.class, "zen.baseline.location=" + file)) {
      for (String view : Engines.views()) {
        assertThat(old.get("/engines?view=" + view).statusCode()).as(view).isEqualTo(200);
        assertThat(old.violations)
            .extracting(Violation::outcome)
            .containsExactly(Violation.Outcome.BASELINED);
      }
      assertThat(old.context.getBean(ZenPolicy.class).staleSites()).isEmpty();
      old.refused("/engines?view=menu-ftl");
    }
  }

  @Test
  void aBaselineIsRecordedAsTheLastReleaseDid(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("engines.txt");
    Engines.main(new String[] {file.toString()});
    assertThat(file)
        .hasSameTextualContentAs(Path.of("src/test/resources/recorded-by-7099db0/engines.txt"));
  }

  private static Origin refused(String view) throws Exception {
    return shop.refused("/engines?view=" + view).origin();
  }

  private static String lines(Origin origin) {
    return Stream.concat(origin.position().stream(), origin.includedFrom().stream())
        .map(position -> position.toString().replace("/WEB-INF/", ""))
        .collect(Collectors.joining(" "));
  }
}
