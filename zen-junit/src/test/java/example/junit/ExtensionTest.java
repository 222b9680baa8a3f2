package example.junit;

import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import com.sun.net.httpserver.HttpServer;
import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.PrintQueries;
import io.github.zenqueries.junit.QueryKind;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URL;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs the annotated tests of the nested classes, many of which are meant to fail. */
class ExtensionTest {
  abstract static class OnPizzas {
    @RegisterExtension final Database db = Database.pizzas();

    @BeforeEach
    @AfterEach
    void queryAroundTheTest() {
      db.listPizzas();
    }

    void swallowARefusal() {
      assertThatThrownBy(() -> Zen.runWithQueriesDisabled(db::listPizzas))
          .isInstanceOf(QueriesDisabledException.class);
    }
  }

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

  @CaptureQueries
  static class Failing extends OnPizzas {
    @Test
    @AssertNumQueries(1)
    @AssertNumQueries(value = 1, table = "chef")
    void theSecondCountIsWrong() {
      db.listPizzas();
    }

    @Test
    @AssertNoQueries
    @CaptureQueries(stackTraces = true)
    void withStackTraces() {
      db.listPizzas();
    }

    @Test
    @AssertNoQueries
    void theDatabaseRejectsAStatement(QueryCapture capture) {
      db.loadToppings(2);
      db.jdbc.update("insert into pizza (id) values (?)", 1);
    }

    @Test
    void aRefusalIsSwallowed() {
      for (int i = 0; i < 3; i++) {
        swallowARefusal();
      }
    }

    @Test
    @CaptureQueries(allThreads = true)
    void aServerSwallowsARefusal() throws IOException {
      HttpServer server =
          HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      server.createContext(
          "/",
          exchange -> {
            swallowARefusal();
            exchange.sendResponseHeaders(204, -1);
            exchange.close();
          });
      server.start();
      try {
        URL page =
            new URL(
                "http", server.getAddress().getHostString(), server.getAddress().getPort(), "/");
        assertThat(((HttpURLConnection) page.openConnection(Proxy.NO_PROXY)).getResponseCode())
            .isEqualTo(204);
      } finally {
        server.stop(0);
      }
    }

    @Test
    @ExpectViolation
    void anExpectedRefusalIsMissing() {
      db.listPizzas();
    }

    @TestFactory
    Stream<DynamicTest> aFactoryTakesACapture(QueryCapture capture) {
      return Stream.empty();
    }

    @Test
    @PrintQueries
    void prints() {
      db.loadToppings(1);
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

  @CaptureQueries
  static class Stuck extends OnPizzas {
    @Test
    @Timeout(value = 2, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void waits() throws InterruptedException {
      db.listPizzas();
      new CountDownLatch(1).await();
    }
  }

  @Test
  void aTimeoutOnASeparateThreadGetsItsSql() {
    Events tests = engine().selectors(selectClass(Stuck.class)).execute().testEvents();
    assertThat(failures(tests))
        .singleElement()
        .satisfies(
            failure ->
                assertThat(failure.getSuppressed()[0])
                    .hasMessageStartingWith("The test ran 1 query"));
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      theSecondCountIsWrong      | Expected 1 query on table chef, but 0 ran.
      withStackTraces            | at example.junit.Database.listPizzas
      aRefusalIsSwallowed        | A ban refused 3 queries, and the exception was caught.
      aRefusalIsSwallowed        | 3 times: Query refused at example.junit.Database.send
      aServerSwallowsARefusal    | A ban refused 1 query, and the exception was caught.
      anExpectedRefusalIsMissing | The test has @ExpectViolation, but no query was refused.
      aFactoryTakesACapture      | only a test method can take it
      """)
  void failuresSayWhy(String test, String message) {
    assertThat(failureOf(Failing.class, test)).hasMessageContaining(message);
  }

  @Test
  void aFailureKeepsItsExceptionAndGainsTheSql() {
    Events events = run(Failing.class, "theDatabaseRejectsAStatement");
    Throwable failure = failures(events).get(0);

    assertThat(failure).isInstanceOf(org.springframework.dao.DuplicateKeyException.class);
    String sql = failure.getSuppressed()[0].getMessage();
    assertThat(sql)
        .contains(
            "The test ran 3 queries.",
            "2 times",
            "insert into pizza (id) values (?)",
            "primary key violation");
    assertThat(
            events
                .reportingEntryPublished()
                .map(event -> event.getRequiredPayload(ReportEntry.class).getKeyValuePairs()))
        .containsExactly(Map.of("sql", sql));
  }

  @Test
  void onlyTheTestMethodIsPrinted() {
    assertThat(Outputs.printed(() -> run(Failing.class, "prints")))
        .hasLineCount(3)
        .contains("0.00 ms on shop", "from topping", "[1]");
  }

  static Throwable failureOf(Class<?> tests, String name) {
    List<Throwable> failures = failures(run(tests, name));
    assertThat(failures).hasSize(1);
    return failures.get(0);
  }

  private static Events run(Class<?> tests, String name) {
    Method method =
        Stream.of(tests.getDeclaredMethods())
            .filter(declared -> declared.getName().equals(name))
            .findAny()
            .orElseThrow();
    return engine().selectors(selectMethod(tests, method)).execute().allEvents();
  }

  private static List<Throwable> failures(Events events) {
    return events
        .failed()
        .map(
            event ->
                event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow())
        .toList();
  }

  private static EngineTestKit.Builder engine() {
    return EngineTestKit.engine("junit-jupiter");
  }
}
