package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.printed;
import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.printQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoQueries;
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

/** The examples of docs/testing.md. */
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

    queries().ofKind(QueryKind.UPDATE).onTable("pizza").assertNumQueries(1, shop::raisePrices);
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
  }

  @Test
  @AssertMaxQueries(4)
  @AssertNoQueries(kind = {QueryKind.INSERT, QueryKind.UPDATE})
  void theMenuOnlyReads(QueryCapture capture) {
    shop.menu();
    assertThat(capture.queries().get(1).origin().associations()).containsExactly("Pizza.toppings");
  }

  @Test
  @ExpectViolation
  void theMenuNeedsQueries() {
    assertThrows(QueriesDisabledException.class, () -> Zen.runWithQueriesDisabled(shop::menu));
  }

  @Test
  void flushAndClear() {
    Chef chef = new Chef();
    shop.transaction(
        entityManager -> {
          entityManager.persist(chef);
          entityManager.flush();
          entityManager.clear();

          assertNumQueries(
              2,
              () -> {
                entityManager.find(Chef.class, chef.id).name = "Ada";
                entityManager.flush();
              });
        });
  }

  @Test
  void theOutputOnThePageIsReal() throws IOException {
    shop.stock(100);
    Stream<String> outputs =
        Stream.of(
            failure(() -> assertNumQueries(1, () -> shop.menu())),
            failure(() -> assertQueries(List.of(ExpectedQuery.select("pizza")), shop::fetchedMenu)),
            printed(this::print));

    assertThat(blocks("text").map(TestingPageTest::layout))
        .containsExactlyElementsOf(outputs.map(TestingPageTest::layout).toList());
  }

  private void print() {
    printQueries(() -> shop.raisePrices());
  }

  @Test
  void theCodeOnThePageIsInThisClass() throws IOException {
    String source =
        Files.readString(Path.of("src/test/java/example/junit/TestingPageTest.java"))
            .replaceAll("\\s", "");

    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(code -> assertThat(source).contains(code.replaceAll("\\s", "")));
  }

  private static Stream<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("../docs/testing.md")))
        .results()
        .map(block -> block.group(1));
  }

  /** Without what depends on the versions of Hibernate and of the compiler. */
  private static String layout(String output) {
    return Outputs.steady(output)
        .replaceAll("(?m)^( +sql +\\w+).*", "$1")
        .replaceAll("\\$\\d+", "")
        .strip();
  }
}
