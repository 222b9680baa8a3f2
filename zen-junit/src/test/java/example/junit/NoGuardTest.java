package example.junit;

import static io.github.zenqueries.junit.QueryAssertions.assertMaxQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNoQueryGrowth;
import static io.github.zenqueries.junit.QueryAssertions.assertNoRepeatedQueries;
import static io.github.zenqueries.junit.QueryAssertions.compareQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.CaptureQueries;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class NoGuardTest {
  /** Loaded afresh, so that it sees none of the DataSources of other tests. */
  public static class Unguarded implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      return List.of(
          Outputs.failure(() -> assertNoQueries(() -> {})),
          Outputs.failure(() -> assertMaxQueries(3, () -> {})),
          Outputs.failure(() -> assertNoRepeatedQueries(() -> {})),
          Outputs.failure(() -> queries().withFreshSession().expectNoQueries().close()),
          Outputs.failure(() -> compareQueries(List.of(), () -> {})),
          Outputs.failure(() -> assertNoQueryGrowth(1, 2, size -> {}, () -> {})),
          TestRuns.failureOf(UnguardedTests.class, "annotated").getMessage(),
          TestRuns.failureOf(UnguardedTests.class, "injected").getMessage());
    }
  }

  @CaptureQueries
  static class UnguardedTests {
    @Test
    @AssertNoQueries
    void annotated() {}

    @Test
    void injected(QueryCapture capture) {
      assertThat(capture.count()).isZero();
    }
  }

  @Test
  void everyAssertionFailsAndSaysHowToSetUpTheGuard() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      // This also shows that nothing needs Hibernate.
      if (!entry.contains("hibernate") && !entry.contains("jakarta.persistence")) {
        classPath.add(Path.of(entry).toUri().toURL());
      }
    }
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (var fresh =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Thread.currentThread().setContextClassLoader(fresh);
      var unguarded =
          (Supplier<?>) fresh.loadClass(Unguarded.class.getName()).getConstructor().newInstance();

      assertThat((List<?>) unguarded.get())
          .hasSize(8)
          .allSatisfy(
              message ->
                  assertThat((String) message)
                      .contains(
                          "No guarded DataSource exists", "ZenDataSource.wrap", "zen-spring"));
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }
}
