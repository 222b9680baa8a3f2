package io.github.zenqueries.internal.explain;

import java.io.Serializable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The content and wording of a {@code Fix}: a {@link PrefetchFix}, a {@link WordedFix} or a
 * repeat's. Its {@code toString()} is the {@code fix} line of a message.
 */
public interface FixData extends Serializable {
  /** The method to edit, such as {@code OrderController.list}. */
  @Nullable String method();

  /** What the line has before the edit, such as {@code on OrderController.list}. */
  @Nullable String where();

  /** What to do, without where to do it. */
  String edit();

  /** The {@code or} lines of a message. */
  List<String> alternatives();

  default List<String> paths() {
    return List.of();
  }

  /** The most statements that run in place of those that the fix removes. */
  default int statements() {
    return 0;
  }

  /** Equal for the fixes that {@link #plus} can join. */
  Object subject();

  /** One fix that does what this and another of the same {@link #subject} do. */
  FixData plus(FixData other);

  /** One fix for each subject, in the order given. */
  static List<FixData> merge(Collection<FixData> fixes) {
    Map<Object, FixData> merged = new LinkedHashMap<>();
    fixes.forEach(fix -> merged.merge(fix.subject(), fix, FixData::plus));
    return merged.values().stream().map(fix -> fix.beside(merged.values())).toList();
  }

  /** This fix as it reads when the others are applied too. */
  default FixData beside(Collection<FixData> others) {
    return this;
  }
}
