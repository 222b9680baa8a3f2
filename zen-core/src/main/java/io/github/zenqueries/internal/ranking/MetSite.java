package io.github.zenqueries.internal.ranking;

import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.Violation;
import io.github.zenqueries.internal.explain.FixData;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import io.github.zenqueries.internal.explain.PrefetchFix;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One site of one endpoint in memory: its first violation as text, and its fixes so far. */
final class MetSite {
  private static final int MOST_FIXES = 10;

  private final Finding.Key key;
  private final Finding.Example example;
  private List<FixData> fixes = List.of();

  MetSite(Finding.Key key, Violation first) {
    Origin origin = first.origin();
    this.key = key;
    this.example =
        new Finding.Example(
            first.repeats() > 0,
            origin.cause(),
            origin
                .position()
                .map(Position::toString)
                .or(() -> origin.caller().map(MetSite::line))
                .orElse(""),
            origin.expression().orElse(""),
            origin.trigger().orElse(""),
            first.maskedSql());
  }

  private static String line(StackTraceElement frame) {
    String file = frame.getFileName();
    return file == null || frame.getLineNumber() <= 0
        ? frame.getClassName() + "." + frame.getMethodName()
        : file + ":" + frame.getLineNumber();
  }

  void add(FixData fix) {
    fixes =
        FixData.merge(Stream.concat(fixes.stream(), Stream.of(fix)).toList()).stream()
            .limit(MOST_FIXES)
            .toList();
  }

  Finding with(Finding.Counts counts) {
    List<PrefetchAnnotation> annotations = new ArrayList<>();
    List<Finding.Edit> edits = new ArrayList<>();
    for (FixData fix : fixes) {
      PrefetchAnnotation annotation = annotationOf(fix);
      if (annotation != null) {
        annotations.add(annotation);
      } else {
        edits.add(
            new Finding.Edit(Objects.toString(fix.where(), ""), fix.edit(), fix.alternatives()));
      }
    }
    return new Finding(key, example, counts, annotations, edits);
  }

  private static @Nullable PrefetchAnnotation annotationOf(FixData fix) {
    return fix instanceof PrefetchFix prefetch ? prefetch.annotation() : null;
  }
}
