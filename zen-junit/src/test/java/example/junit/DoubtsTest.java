package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.printQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.QueryKind;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.reporting.ReportEntry;

/** What an assertion says when it may have looked in the wrong place. */
class DoubtsTest {
  @RegisterExtension final Database db = Database.pizzas();

  static class Annotated extends OnPizzas {
    @Test
    @AssertMaxQueries(1)
    void aBudget() {
      onAnotherThread(() -> db.loadToppings(3));
    }

    @Test
    @CaptureQueries
    void aBlock() {
      assertMaxQueries(1, () -> onAnotherThread(() -> db.loadToppings(3)));
    }

    @Test
    @CaptureQueries
    void aCapture(QueryCapture capture) {
      onAnotherThread(db::listPizzas);
      assertThat(capture.count()).isZero();
    }

    @Test
    @CaptureQueries(allThreads = true)
    void aBlockThatSeesAllThreads() {
      assertMaxQueries(1, () -> onAnotherThread(() -> db.loadToppings(3)));
    }
  }

  private static void onAnotherThread(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task, "server-1").start()).join();
  }

  @Test
  void aFailureNamesTheOptionThatSeesOtherThreads() {
    Zen.Task<RuntimeException> request = () -> onAnotherThread(() -> db.loadToppings(3));

    assertThat(failure(() -> assertNumQueries(3, request)))
        .isEqualTo(
            """
            Expected 3 queries, but 0 ran.
            This thread ran none of the SQL in question, but other threads ran 3 queries, first "server-1" (query by example.junit.Database.send(Database.java)). To see them, use onAllThreads() or @CaptureQueries(allThreads = true).""");
    assertThat(failure(() -> assertQueries(List.of(select("topping")), request)))
        .contains("onAllThreads()");
  }

  @Test
  void aPassWarnsOnlyIfItSawNothingWhileOthersRanWhatItLooksFor() {
    Zen.Task<RuntimeException> request = () -> onAnotherThread(db::listPizzas);

    assertThat(warnings(() -> assertMaxQueries(5, request)))
        .singleElement()
        .asString()
        .contains("DoubtsTest", "onAllThreads()");
    assertThat(warnings(() -> assertNoRepeatedQueries(request))).hasSize(1);
    assertThat(warnings(() -> printQueries(request))).hasSize(1);
    assertThat(
            warnings(
                () -> {
                  assertNoQueries(() -> {});
                  queries().ofKind(QueryKind.UPDATE).assertNoQueries(request);
                  queries().onAllThreads().assertMaxQueries(5, request);
                  assertNumQueries(1, () -> onAnotherThread(Zen.wrap((Runnable) db::listPizzas)));
                }))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"aBudget", "aBlock", "aCapture"})
  void anAnnotatedTestAlsoPublishesTheWarning(String test) {
    var events = TestRuns.run(Annotated.class, test);

    assertThat(TestRuns.failures(events)).isEmpty();
    assertThat(
            events
                .reportingEntryPublished()
                .map(
                    event ->
                        event
                            .getRequiredPayload(ReportEntry.class)
                            .getKeyValuePairs()
                            .get("warning")))
        .singleElement()
        .asString()
        .contains("allThreads = true");
  }

  @Test
  void aBlockSeesAllThreadsIfItsTestDoes() {
    assertThat(TestRuns.failureOf(Annotated.class, "aBlockThatSeesAllThreads"))
        .hasMessageStartingWith("Expected at most 1 query, but 3 ran.");
  }

  @Test
  void growthThatSawNothingFails() {
    assertThat(
            failure(
                () -> assertNoQueryGrowth(2, 5, size -> {}, () -> onAnotherThread(db::listPizzas))))
        .contains("ran no query at size 2 or at size 5", "onAllThreads()");
    assertThat(failure(() -> assertNoQueryGrowth(2, 5, size -> db.listPizzas(), () -> {})))
        .contains("use assertNoQueries");
  }

  @Test
  void growthThatIsNarrowedToNothingWarns() {
    assertThat(
            warnings(
                () ->
                    queries()
                        .onTable("chef")
                        .assertNoQueryGrowth(2, 5, size -> {}, db::listPizzas)))
        .singleElement()
        .asString()
        .contains("Neither run had a query on table chef");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PetAnimal", "pet_animals", "pet_anmial", "pet_anial", "tbl_pet_animal"})
  void aNameThatIsNearlyATableWarns(String name) {
    assertThat(
            warnings(
                () ->
                    queries()
                        .onTable(name)
                        .assertNoQueries(() -> db.send("select 1 from pet_animal"))))
        .hasSize(1)
        .allSatisfy(warning -> assertThat(warning).contains("but one named \"pet_animal\""));
  }

  @Test
  void aFailureListsTheTablesSeen() {
    assertThat(
            failure(
                () ->
                    queries()
                        .onTable("chef")
                        .assertNumQueries(
                            1,
                            () -> {
                              db.listPizzas();
                              db.loadToppings(1);
                            })))
        .isEqualTo("Expected 1 query on table chef, but 0 ran.\nTables seen: pizza, topping.");
  }
}
