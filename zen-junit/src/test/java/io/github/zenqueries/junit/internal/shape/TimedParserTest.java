package io.github.zenqueries.junit.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedParserTest {
  /** JSqlParser's look-ahead takes exponential time on each of these. */
  @ParameterizedTest
  @CsvSource({
    "array[, ]",
    "'trim(', ' from x)'",
    "'case when ', ' then 2 end'",
    "'convert(', ', int)'"
  })
  void aParseThatWouldNotEndIsStoppedWithItsThread(String open, String close) {
    String sql = "select " + open.repeat(40) + "1" + close.repeat(40) + " from t";

    assertThatThrownBy(() -> new TimedParser(Duration.ofMillis(200)).parse(sql))
        .isInstanceOf(UnparsableSqlException.class)
        .hasMessage("the parser took more than 200 ms");
    assertThat(Thread.getAllStackTraces().keySet())
        .extracting(Thread::getName)
        .doesNotContain(TimedParser.THREAD_NAME);
  }

  @Test
  void anInterruptStopsTheParseAndIsKept() {
    String sql = "select " + "array[".repeat(40) + "1" + "]".repeat(40);
    Thread.currentThread().interrupt();

    Throwable thrown = catchThrowable(() -> new TimedParser(Duration.ofHours(1)).parse(sql));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(thrown).hasMessage("the thread was interrupted");
  }
}
