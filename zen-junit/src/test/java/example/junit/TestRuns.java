package example.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs annotated tests, many of which are meant to fail, in an engine of their own. */
final class TestRuns {
  private TestRuns() {}

  static Throwable failureOf(Class<?> tests, String name) {
    List<Throwable> failures = failures(run(tests, name));
    assertThat(failures).hasSize(1);
    return failures.get(0);
  }

  static Events run(Class<?> tests, String name) {
    Method method =
        Stream.of(tests.getDeclaredMethods())
            .filter(declared -> declared.getName().equals(name))
            .findAny()
            .orElseThrow();
    return engine().selectors(selectMethod(tests, method)).execute().allEvents();
  }

  static List<Throwable> failures(Events events) {
    return events
        .failed()
        .map(
            event ->
                event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow())
        .toList();
  }

  static EngineTestKit.Builder engine() {
    return EngineTestKit.engine("junit-jupiter");
  }
}
