package example.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** What assertions say and print, without what differs between runs. */
final class Outputs {
  private Outputs() {}

  static String failure(ThrowingCallable assertion) {
    Throwable thrown = catchThrowable(assertion);
    assertThat(thrown).isInstanceOf(AssertionError.class);
    return steady(thrown.getMessage());
  }

  static String printed(Runnable action) {
    PrintStream original = System.out;
    var bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    try {
      action.run();
    } finally {
      System.setOut(original);
    }
    return steady(bytes.toString(StandardCharsets.UTF_8));
  }

  /** What the library logs as warnings during the action. */
  static List<String> warnings(Runnable action) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Logger logger = Logger.getLogger("io.github.zenqueries");
    Handler handler =
        new StreamHandler() {
          @Override
          public synchronized void publish(LogRecord logged) {
            warnings.add(steady(logged.getMessage()));
          }
        };
    logger.addHandler(handler);
    try {
      action.run();
    } finally {
      logger.removeHandler(handler);
    }
    return warnings;
  }

  /** Blanks out line numbers and durations. */
  static String steady(String text) {
    return text.replace("\r\n", "\n")
        .replaceAll("\\.java:\\d+", ".java")
        .replaceAll("\\d+\\.\\d\\d ms", "0.00 ms");
  }
}
