package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.recording.Watch;
import java.util.function.Consumer;

/**
 * Lets an assertion inside an annotated test inherit the options of {@code @CaptureQueries}, and
 * publish its warnings to JUnit. The extension sets it for the test's thread.
 *
 * @param warnings publishes a report entry
 */
public record RunningTest(Watch.Options options, Consumer<String> warnings) {
  private static final RunningTest NONE =
      new RunningTest(new Watch.Options(false, false), warning -> {});
  private static final ThreadLocal<RunningTest> CURRENT = ThreadLocal.withInitial(() -> NONE);

  public static RunningTest current() {
    return CURRENT.get();
  }

  public void around(Zen.Task<Throwable> test) throws Throwable {
    RunningTest outer = CURRENT.get();
    CURRENT.set(this);
    try {
      test.run();
    } finally {
      CURRENT.set(outer);
    }
  }
}
