package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.Position;
import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.internal.verdict.ConnectionSetUp;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What has set a select off. Executions count together if they have the same source.
 *
 * @param id a hash of a lazy load's association, or else of the chain of the application's calls
 */
record Source(Kind kind, long id) {
  enum Kind {
    LAZY_LOAD,
    EAGER_TO_ONE,
    EAGER_COLLECTION,
    /** Hibernate looks whether an entity with an assigned id exists, before it saves it. */
    MERGE,
    QUERY,
    /** A select that fetches an id or sets a connection up, or a batch that has no list of keys. */
    NEVER_A_REPEAT
  }

  static Source of(Sighting select) {
    List<StackFrame> frames = select.frames();
    List<StackFrame> belowTheCall = belowTheCall(frames);
    if (runs(belowTheCall, "org.hibernate.id.")
        || ConnectionSetUp.isAmong(frames)
        || (select.sql().contains("?) or (") && runs(belowTheCall, "MultiKeyLoadChunker"))) {
      return new Source(Kind.NEVER_A_REPEAT, 0);
    }
    Kind kind = kindOf(select, belowTheCall);
    return new Source(
        kind, kind == Kind.LAZY_LOAD ? select.origin().cause().hashCode() : chainOf(select));
  }

  /** The frames of the libraries between the statement and the application's nearest call. */
  static List<StackFrame> belowTheCall(List<StackFrame> frames) {
    int hibernate = 0;
    while (hibernate < frames.size()
        && !frames.get(hibernate).getClassName().startsWith("org.hibernate.")) {
      hibernate++; // passes an application's own wrapper around the DataSource
    }
    return frames.stream().skip(hibernate).takeWhile(frame -> !isApplication(frame)).toList();
  }

  /** The innermost work decides: a lazy load may bring an entity that has an eager association. */
  private static Kind kindOf(Sighting select, List<StackFrame> belowTheCall) {
    for (StackFrame frame : belowTheCall) {
      String type = frame.getClassName();
      if (type.startsWith("org.hibernate.sql.results.graph.entity.")) {
        return Kind.EAGER_TO_ONE;
      } else if (type.endsWith(".DefaultMergeEventListener")) {
        return Kind.MERGE;
      } else if (frame.getMethodName().equals("initializeNonLazyCollections")
          || type.startsWith("org.hibernate.sql.results.graph.collection.")) {
        return Kind.EAGER_COLLECTION;
      }
    }
    return select.origin().isLazyLoad() ? Kind.LAZY_LOAD : Kind.QUERY;
  }

  /** Each call counts once, so that all levels of a recursion have one chain. */
  private static long chainOf(Sighting select) {
    Set<Long> calls = new HashSet<>();
    for (StackFrame frame : select.frames()) {
      if (isApplication(frame)) {
        calls.add(
            Hashes.mix(
                Hashes.mix(frame.getClassName().hashCode(), frame.getMethodName().hashCode()),
                frame.getByteCodeIndex()));
      }
    }
    // A body's position has no line, and differs from row to row.
    Position position = select.origin().position().filter(at -> at.line() > 0).orElse(null);
    return calls.stream().mapToLong(Long::longValue).sum() + String.valueOf(position).hashCode();
  }

  /** The proxy of a repository that is not public lies in the application's package. */
  static boolean isApplication(StackFrame frame) {
    Class<?> type = frame.getDeclaringClass();
    return ApplicationCode.isApplication(type) && !Proxy.isProxyClass(type);
  }

  /** Whether a class with this text in its name is among the frames. */
  static boolean runs(List<StackFrame> frames, String partOfAName) {
    return frames.stream().anyMatch(frame -> frame.getClassName().contains(partOfAName));
  }
}
