package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.scope.OpenScope;
import io.github.zenqueries.internal.stack.CallStack;
import java.util.ArrayList;
import java.util.List;

/** Tells which of a thread's bans apply to the code that is running. */
public final class Bans {
  private Bans() {}

  /** The bans that apply, innermost first. A ban whose adapter throws is taken to apply. */
  public static List<OpenScope> covering(List<OpenScope> bans, CallStack stack) {
    List<OpenScope> covering = new ArrayList<>(bans.size());
    for (OpenScope ban : bans) {
      if (Log.attempt(
          "Could not tell whether a ban covers a statement, so it does",
          () -> ban.adapter().covers(stack.since(ban)),
          true)) {
        covering.add(ban);
      }
    }
    return covering;
  }
}
