package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.Origin;
import java.util.List;

/**
 * The explanation of one repeat, taken from the execution that made it one.
 *
 * @param text such as {@code eager load of Box.maker} or {@code query by Lookups.stock}
 * @param stableText the same for a baseline, with the package of a class
 * @param trigger the application's line that set it off; empty if there is none
 * @param method that line's method, as the place of a site
 */
public record Cause(
    String text,
    String stableText,
    List<String> associations,
    String trigger,
    String method,
    RepeatFix fix,
    Origin origin,
    String sql,
    boolean mySql) {
  /** The label of the trigger's row. An eager load follows a call, and the others are the call. */
  public String triggerLabel() {
    return text.startsWith("eager") ? "after" : "at";
  }
}
