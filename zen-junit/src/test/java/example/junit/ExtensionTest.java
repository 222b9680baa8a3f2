package example.junit;

import static example.junit.TestRuns.engine;
import static example.junit.TestRuns.failures;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.QueryKind;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.testkit.engine.Events;

/** Which statements the annotations count, for each kind of test method. */
class ExtensionTest {
  @AssertNumQueries(1)
  abstract static class OneQuery extends OnPizzas {}

  static class Passing extends OneQuery {
    @Test
    void theClassSetsTheCount() {
      db.listPizzas();
    }

    @Test
    @AssertMaxQueries(3)
    @AssertNumQueries(value = 2, table = "topping", dataSource = "shop")
    @AssertNoQueries(kind = QueryKind.DELETE)
    @AssertNoQueries(table = "chef")
    void theMethodReplacesIt() {
      db.listPizzas();
      db.loadToppings(2);
    }

    @RepeatedTest(2)
    void aCaptureHoldsOneRunOfTheMethod(QueryCapture capture) {
      db.loadToppings(1);
      assertThat(capture.queries())
          .singleElement()
          .extracting(ExecutedQuery::parameters)
          .isEqualTo(List.of(1));
    }

    @Test
    @Timeout(value = 1, unit = TimeUnit.HOURS, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTestOnItsOwnThreadIsSeen(QueryCapture capture) {
      db.listPizzas();
      assertThat(capture.count()).isOne();
    }

    @Test
    @CaptureQueries(allThreads = true)
    void otherThreadsAreSeenOnRequest(QueryCapture capture) throws InterruptedException {
      Thread thread = new Thread(db::listPizzas);
      thread.start();
      thread.join();
      assertThat(capture.count()).isOne();
    }

    @Test
    @ExpectViolation
    @AssertNoQueries
    void anExpectedRefusalIsNoQuery() {
      swallowARefusal();
    }

    @Test
    @AssertMaxQueries(10)
    void aLoggedViolationIsNoRefusal() throws SQLException {
      try (var logging =
          new Database(Engine.H2, ZenPolicy.builder().mode(Mode.LOG).build(), "logging")) {
        Zen.runWithQueriesDisabled(() -> logging.send("select 1"));
      }
    }
  }

  @AssertNumQueries(1)
  static class EachInvocation extends OnPizzas {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void parameterized(int queries) {
      db.loadToppings(queries);
    }

    @TestFactory
    Stream<DynamicTest> dynamic() {
      return Stream.of(1, 2)
          .map(n -> DynamicTest.dynamicTest(n + " queries", () -> db.loadToppings(n)));
    }

    @Nested
    @AssertMaxQueries(5)
    class Inner {
      @Test
      void nested() {
        db.loadToppings(2);
      }
    }
  }

  @Execution(ExecutionMode.CONCURRENT)
  static class Parallel extends OnPizzas {
    private static final CyclicBarrier TOGETHER = new CyclicBarrier(3);

    @RepeatedTest(3)
    @AssertNumQueries(20)
    void eachSeesItsOwn(QueryCapture capture) throws Exception {
      TOGETHER.await(1, TimeUnit.MINUTES);
      assertNumQueries(20, () -> db.loadToppings(20));
      TOGETHER.await(1, TimeUnit.MINUTES);
      assertThat(capture.count()).isEqualTo(20);
    }
  }

  @Test
  void testsThatKeepToTheirAnnotationsPass() {
    Events tests = engine().selectors(selectClass(Passing.class)).execute().testEvents();

    assertThat(failures(tests)).isEmpty();
    assertThat(tests.succeeded().count()).isEqualTo(8);
    assertThat(tests.reportingEntryPublished().count()).isZero();
  }

  @Test
  void parallelTestsSeeOnlyTheirOwnSql() {
    Events tests =
        engine()
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
            .configurationParameter("junit.jupiter.execution.parallel.config.strategy", "fixed")
            .configurationParameter(
                "junit.jupiter.execution.parallel.config.fixed.parallelism", "6")
            .selectors(selectClass(Parallel.class))
            .execute()
            .testEvents();

    assertThat(failures(tests)).isEmpty();
    assertThat(tests.succeeded().count()).isEqualTo(3);
  }

  @Test
  void parameterizedDynamicAndNestedTestsAreCountedOneByOne() {
    Events tests = engine().selectors(selectClass(EachInvocation.class)).execute().testEvents();

    assertThat(tests.succeeded().count()).isEqualTo(2);
    assertThat(failures(tests))
        .hasSize(3)
        .allSatisfy(
            failure -> assertThat(failure).hasMessageStartingWith("Expected 1 query, but 2 ran."));
  }
}
