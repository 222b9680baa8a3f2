package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.internal.explain.FixData;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fix for a repeat.
 *
 * @param where such as {@code on Boxes.findAll} or {@code in Catalogue.summaries}
 * @param paths those that {@code Zen.prefetch} or the entity graph takes
 * @param statements those that run in place of the repeated ones, for up to 500 owners
 */
public record RepeatFix(
    @Nullable String where,
    String edit,
    List<String> alternatives,
    List<String> paths,
    int statements)
    implements FixData {
  @Override
  public @Nullable String method() {
    return where == null ? null : where.substring(where.indexOf(' ') + 1);
  }

  @Override
  public Object subject() {
    return this;
  }

  @Override
  public FixData plus(FixData other) {
    return this;
  }

  @Override
  public String toString() {
    return where == null ? edit : where + ": " + edit;
  }
}
