package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import io.github.zenqueries.internal.repeat.Cause;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;

/**
 * One entry of a failure.
 *
 * @param prefetches for a lazy load, the fixes of its executions. Unlike the cause's, they can be
 *     merged with those of other repeats.
 */
record Repeat(Cause cause, long times, Sample first, List<Fix> prefetches) {
  /** Equal for the repeats that one entry stands for. */
  record Key(String heading, String trigger, int select) {}

  Key key() {
    return new Key(heading(), cause.trigger(), first.select());
  }

  /** Joins two loops of one request. */
  Repeat plus(Repeat other) {
    return new Repeat(cause, times + other.times, first, prefetches);
  }

  /** Of two requests, the one that ran it more often stands. */
  Repeat orWorse(Repeat other) {
    return other.times > times ? other : this;
  }

  String describe(boolean stackTraces) {
    return "\n\n  "
        + ReportText.times(times)
        + ", "
        + ReportText.line(heading())
        + first.details()
        + (stackTraces ? first.stack() : "");
  }

  /** The cause and its place. A template's position says more of a lazy load than its getter. */
  private String heading() {
    Origin origin = first.origin();
    String position = origin.position().map(at -> ", " + at).orElse("");
    String frame = origin.caller().map(at -> ", " + at).orElse("");
    return cause.text() + (origin.isLazyLoad() && !position.isEmpty() ? "" : frame) + position;
  }
}
