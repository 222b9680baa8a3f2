package example.junit;

import static example.junit.TestRuns.engine;
import static example.junit.TestRuns.failureOf;
import static example.junit.TestRuns.failures;
import static example.junit.TestRuns.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.sun.net.httpserver.HttpServer;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.PrintQueries;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URL;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.Events;

/** What a watched test says when it fails. */
class AnnotatedFailureTest {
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
        .endsWith("1 query in 0.00 ms\n")
        .hasLineCount(4)
        .contains("0.00 ms on shop", "from topping", "[1]");
  }
}
