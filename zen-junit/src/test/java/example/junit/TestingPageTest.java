package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.printed;
import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.expectNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.printQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.ClassifiedQuery;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The examples of docs/testing.md and docs/shapes.md. */
class TestingPageTest {
  private final Shop shop = new Shop(Engine.H2);

  @BeforeEach
  void stock() {
    shop.stock(3);
  }

  @AfterEach
  void close() throws SQLException {
    shop.close();
  }

  @Test
  void count() {
    List<Pizza> pizzas = shop.cheaperThan(12);

    assertNumQueries(1, () -> shop.fetchedMenu());
    assertMaxQueries(4, () -> shop.menu());
    assertNoQueries(() -> assertThat(pizzas).hasSize(3));

    int toppings = expectMaxQueries(4).call(shop::menu);
    try (var scope = expectNumQueries(1)) {
      shop.raisePrices();
    }
    assertThat(toppings).isEqualTo(3);

    queries().ofKind(QueryKind.UPDATE).onTable(Pizza.class).assertNumQueries(1, shop::raisePrices);
  }

  @Test
  void growth() {
    assertNoQueryGrowth(2, 10, shop::stock, shop::fetchedMenu);

    assertThat(failure(() -> assertNoQueryGrowth(2, 10, shop::stock, shop::menu)))
        .contains("from 2 to 10 times, lazy load of Pizza.toppings");
  }

  @Test
  void shape() {
    assertQueries(
        List.of(
            ExpectedQuery.select("pizza")
                .leftJoin("chef")
                .where("price < ?", 12)
                .orderBy("name")
                .limit(10)
                .note("the first page")),
        () -> shop.cheaperThan(12));
    assertQueries(
        List.of(
            ExpectedQuery.select(Pizza.class)
                .leftJoin(Chef.class)
                .on("chef.id = chef_id")
                .lenient()),
        () -> shop.cheaperThan(12));
  }

  @Test
  @AssertMaxQueries(4)
  @AssertNoQueries(kind = {QueryKind.INSERT, QueryKind.UPDATE})
  void theMenuOnlyReads(QueryCapture capture) {
    shop.menu();
    assertThat(ClassifiedQuery.of(capture.queries().get(0)).tables()).containsExactly("pizza");
  }

  @Test
  @ExpectViolation
  void theMenuNeedsQueries() {
    assertThrows(QueriesDisabledException.class, () -> Zen.runWithQueriesDisabled(shop::menu));
  }

  @Test
  void theOutputOnThePageIsReal() throws IOException {
    shop.stock(100);
    Stream<String> outputs =
        Stream.of(
            failure(this::findRepeats),
            printed(this::print),
            failure(
                () -> assertQueries(List.of(ExpectedQuery.select("pizza")), shop::fetchedMenu)));

    assertThat(blocks("text").map(TestingPageTest::layout))
        .containsExactlyElementsOf(outputs.map(TestingPageTest::layout).toList());
  }

  private void findRepeats() {
    assertNoRepeatedQueries(() -> shop.menu());
  }

  private void print() {
    printQueries(() -> shop.cheaperThan(12));
    queries().withRunnableSql().printQueries(() -> shop.raisePrices());
  }

  private static Stream<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(
            Files.readString(Path.of("../docs/testing.md"))
                + Files.readString(Path.of("../docs/shapes.md")))
        .results()
        .map(block -> block.group(1));
  }

  /** Without what depends on the versions of Hibernate and of the compiler. */
  private static String layout(String output) {
    return Outputs.steady(output)
        .replaceAll("(?m)^( +sql +\\w+|update).*", "$1")
        .replaceAll("\\$\\d+", "")
        .strip();
  }
}
