package io.github.zenqueries.junit.internal.repeat;

import io.github.zenqueries.Fix;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.repeat.RepeatFix;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows under "To fix it". The lazy loads of one method share one prefetch. */
final class FixRows {
  private FixRows() {}

  static String of(Collection<Repeat> repeats) {
    Map<Object, List<Repeat>> byEdit = new LinkedHashMap<>();
    for (Repeat repeat : repeats) {
      RepeatFix fix = repeat.cause().fix();
      byEdit
          .computeIfAbsent(isPrefetch(repeat) ? where(fix) : fix, first -> new ArrayList<>())
          .add(repeat);
    }
    return byEdit.values().stream()
        .limit(QueryReport.ENTRIES)
        .map(FixRows::ofOneEdit)
        .collect(Collectors.joining());
  }

  private static boolean isPrefetch(Repeat repeat) {
    return !repeat.prefetches().isEmpty()
        && repeat.cause().text().equals(repeat.first().origin().cause())
        && repeat.prefetches().stream().noneMatch(fix -> fix.paths().isEmpty());
  }

  private static String ofOneEdit(List<Repeat> repeats) {
    RepeatFix first = repeats.get(0).cause().fix();
    String withoutTheLibrary = rows("or", repeats.stream().flatMap(FixRows::withoutTheLibrary));
    if (!isPrefetch(repeats.get(0))) {
      return rows("fix", Stream.of(first.toString()))
          + withoutTheLibrary
          + rows("or", first.alternatives().stream());
    }
    List<Fix> merged =
        Fix.merge(repeats.stream().flatMap(repeat -> repeat.prefetches().stream()).toList());
    return rows("fix", merged.stream().map(fix -> where(first) + fix.edit()))
        + rows("or", merged.stream().flatMap(fix -> fix.alternatives().stream()))
        + withoutTheLibrary
        + rows("or", first.alternatives().stream().filter(FixRows::isASetting));
  }

  /** The other alternatives of a lazy load's cause are those of its prefetch before merging. */
  private static boolean isASetting(String alternative) {
    return alternative.contains("default_batch_fetch_size");
  }

  /** An application that has this library for its tests alone cannot call {@code Zen.prefetch}. */
  private static Stream<String> withoutTheLibrary(Repeat repeat) {
    String edit = repeat.cause().fix().edit();
    if (!edit.contains("Zen.") && !edit.contains("@Prefetch")) {
      return Stream.empty();
    }
    List<String> associations = repeat.cause().associations();
    String join =
        associations.size() == 1
            ? "add left join fetch e.%s to the query that selects each %s e"
                .formatted(
                    Reference.attributeOf(associations.get(0)),
                    Reference.entityOf(associations.get(0)))
            : "add left join fetch to the query that selects its owners";
    return Stream.of(
        "without this library, " + join + ". A query for one page can join no collection");
  }

  private static String where(RepeatFix fix) {
    return fix.where() == null ? "" : fix.where() + ": ";
  }

  private static String rows(String label, Stream<String> texts) {
    return texts
        .distinct()
        .map(text -> ReportText.row(label, ReportText.line(text)))
        .collect(Collectors.joining());
  }
}
