package io.github.zenqueries.internal.explain;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fix that is a sentence, such as "run the query there and pass its result to the view".
 *
 * @param allow the method that {@code zen.allow} could let through, as {@code Lookups#banner}
 * @param repeats whether that method has queried more than once in one response. It is then not
 *     offered, since allowing it would hide an N+1.
 */
record WordedFix(@Nullable String method, String sentence, @Nullable String allow, boolean repeats)
    implements FixData {
  WordedFix(@Nullable String method, String sentence) {
    this(method, sentence, null, false);
  }

  @Override
  public @Nullable String where() {
    return method == null ? null : "in " + method;
  }

  @Override
  public String edit() {
    return allow == null || repeats
        ? sentence
        : sentence + ", or let it through with zen.allow=" + allow;
  }

  @Override
  public List<String> alternatives() {
    return List.of();
  }

  @Override
  public Object subject() {
    return Arrays.asList(method, sentence, allow);
  }

  @Override
  public FixData plus(FixData other) {
    return repeats ? this : other;
  }

  @Override
  public String toString() {
    return method == null ? edit() : where() + ": " + edit();
  }
}
