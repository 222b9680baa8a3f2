package example.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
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

  /** Blanks out line numbers and durations. */
  static String steady(String text) {
    return text.replace("\r\n", "\n")
        .replaceAll("\\.java:\\d+", ".java")
        .replaceAll("\\d+\\.\\d\\d ms", "0.00 ms");
  }
}
