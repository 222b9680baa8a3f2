package io.github.zenqueries.internal.report;

import io.github.zenqueries.internal.scope.OpenScope;

/** An adapter that must know of a refusal before the code inside its scope can react to it. */
public interface RefusalWatcher {
  /** A refusal is being thrown inside this adapter's scope. It may yet be caught there. */
  void refusing();

  /** Tells every such adapter that is open on this thread. */
  static void tellAll() {
    for (OpenScope scope = OpenScope.innermost(); scope != null; scope = scope.outer()) {
      if (scope.adapter() instanceof RefusalWatcher watcher) {
        watcher.refusing();
      }
    }
  }
}
