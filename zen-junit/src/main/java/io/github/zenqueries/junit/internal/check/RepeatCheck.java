package io.github.zenqueries.junit.internal.check;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Fix;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.internal.scope.LoadingAhead;
import io.github.zenqueries.junit.internal.recording.QueryRecording;
import io.github.zenqueries.junit.internal.report.QueryAssertionError;
import io.github.zenqueries.junit.internal.report.QueryReport;
import io.github.zenqueries.junit.internal.report.StackText;
import io.github.zenqueries.junit.internal.sql.ClassifiedSql;
import io.github.zenqueries.junit.internal.sql.SelectValues;
import io.github.zenqueries.junit.internal.sql.SqlKind;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The check of {@code assertNoRepeatedQueries}. It finds an N+1 in one run: an association that is
 * lazily loaded more than once, or a select that is repeated from one place with other values.
 */
public record RepeatCheck() implements Check {
  /** Lists of fewer keys get a warning: "in (?, ?)" in a loop is likelier an N+1 than a batch. */
  private static final int SMALL_CHUNK = 10;

  private static final String GENERAL_FIX =
      "select all the rows at once: with \"in (...)\", a join fetch or an entity graph";

  /** The executions of one select, for one association or from one place. */
  private record Group(List<ExecutedQuery> queries, List<SelectValues> values) {
    Group() {
      this(new ArrayList<>(), new ArrayList<>());
    }

    ExecutedQuery first() {
      return queries.get(0);
    }

    /** The executions that ask for several keys at once, and so may be the chunks of a batch. */
    List<SelectValues> chunks() {
      return values.stream().filter(Group::isChunk).distinct().toList();
    }

    static boolean isChunk(SelectValues values) {
      return values.keys().size() > 1;
    }
  }

  @Override
  public List<String> verify(QueryRecording recording, boolean stackTraces) {
    List<String> doubts = new ArrayList<>(Doubts.aboutLoads(List.of(recording)));
    List<Group> repeats = new ArrayList<>();
    Set<Set<String>> batchedTables =
        recording.queries().stream()
            .filter(query -> recording.loadingAhead(query) == LoadingAhead.BATCH)
            .map(query -> ClassifiedSql.of(query).tables())
            .collect(Collectors.toSet());
    for (Group group : groups(recording)) {
      if (recording.loadingAhead(group.first()) == LoadingAhead.PREFETCH) {
        if (group.values().stream().filter(values -> !Group.isChunk(values)).count() > 2) {
          doubts.add(
              doubt(group, "Zen.prefetch ran a select", "Call it once, with all the roots."));
        }
      } else if (isRepeat(group) && !surroundsZenBatch(group, batchedTables)) {
        repeats.add(group);
      } else if (group.chunks().size() > 1
          && group.chunks().get(0).keys().size() < SMALL_CHUNK
          && !isHibernateBatch(group.first())) {
        doubts.add(
            doubt(
                group,
                "A select with a short list ran",
                "It was taken for the chunks of a batch."));
      }
    }
    if (!repeats.isEmpty()) {
      throw new QueryAssertionError(
          "Expected no repeated queries"
              + recording.filter().describe()
              + ", but "
              + repeats.size()
              + (repeats.size() == 1 ? " was repeated." : " were repeated."),
          describe(repeats, stackTraces));
    }
    if (recording.count() > QueryCapture.LIMIT) {
      doubts.add(
          "Only the first "
              + QueryCapture.LIMIT
              + " of "
              + recording.count()
              + " queries were searched for repeats.");
    }
    return doubts;
  }

  private static Collection<Group> groups(QueryRecording recording) {
    Map<List<Object>, Group> groups = new LinkedHashMap<>();
    for (ExecutedQuery query : recording.queries()) {
      ClassifiedSql sql = ClassifiedSql.of(query);
      LoadingAhead ahead = recording.loadingAhead(query);
      if (sql.kind() == SqlKind.SELECT && !isOrChainChunk(query) && ahead != LoadingAhead.BATCH) {
        Object source =
            query.origin().isLazyLoad() && ahead != LoadingAhead.PREFETCH
                ? query.origin().cause()
                : List.of(query.origin().toString(), StackText.applicationFrames(query));
        Group group =
            groups.computeIfAbsent(
                List.of(source, sql.fingerprint(), query.dataSource()), absent -> new Group());
        group.queries().add(query);
        group.values().add(SelectValues.of(query));
      }
    }
    return groups.values();
  }

  /**
   * Whether the executions are an N+1 and not the chunks of one batch. Chunks differ only in their
   * lists of keys, and only the last may have a single key.
   */
  private static boolean isRepeat(Group group) {
    Stream<SelectValues> singles = group.values().stream().filter(values -> !Group.isChunk(values));
    List<SelectValues> chunks = group.chunks();
    return (group.first().origin().isLazyLoad() ? singles : singles.distinct()).count() > 1
        || chunks.stream().map(SelectValues::others).distinct().count() > 1
        || (!isHibernateBatch(group.first())
            && !isCutEvenly(group.values().stream().distinct().toList()));
  }

  /** Whether all lists have one length, but for a shorter one at the end. */
  private static boolean isCutEvenly(List<SelectValues> executions) {
    int size = executions.get(0).keys().size();
    int last = executions.size() - 1;
    return executions.get(last).keys().size() <= size
        && executions.stream().limit(last).allMatch(values -> values.keys().size() == size);
  }

  /**
   * Whether these are the two single loads that our batching leaves: the first, which runs before
   * batching starts, and that of one owner left over at the end.
   */
  private static boolean surroundsZenBatch(Group group, Set<Set<String>> batchedTables) {
    return group.queries().size() == 2
        && group.first().origin().isLazyLoad()
        && batchedTables.contains(ClassifiedSql.of(group.first()).tables());
  }

  /**
   * Whether Hibernate ran it as a lazy load, or by batch or subselect fetching. It takes whichever
   * keys are pending, so its lists can have any length.
   */
  private static boolean isHibernateBatch(ExecutedQuery query) {
    return query.origin().isLazyLoad() || ranIn(query, "BatchLoader") || ranIn(query, "Subselect");
  }

  /** Without tuples, a chunk of composite keys reads "(a = ? and b = ?) or (a = ? and b = ?)". */
  private static boolean isOrChainChunk(ExecutedQuery query) {
    return query.sql().contains("?) or (") && ranIn(query, "MultiKeyLoadChunker");
  }

  private static boolean ranIn(ExecutedQuery query, String loader) {
    return query.stackTrace().stream()
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.startsWith("org.hibernate.loader.") && name.contains(loader));
  }

  private static String doubt(Group group, String what, String hint) {
    return what
        + " "
        + ReportText.times(group.queries().size())
        + " ("
        + QueryReport.origin(group.first())
        + "). "
        + hint;
  }

  private static String describe(List<Group> repeats, boolean stackTraces) {
    StringBuilder text = new StringBuilder();
    repeats.stream()
        .limit(QueryReport.ENTRIES)
        .forEach(
            group ->
                text.append(
                    QueryReport.entry(
                        ReportText.times(group.queries().size()), group.first(), stackTraces)));
    text.append(QueryReport.more(repeats.size() - QueryReport.ENTRIES)).append("\n\n  To fix it");
    List<Fix> fixes =
        repeats.stream()
            .flatMap(group -> group.queries().stream())
            .flatMap(query -> query.fix().stream())
            .toList();
    for (Fix fix : Fix.merge(fixes)) {
      // Without a method, toString() says "before queries are disabled", but a test may have no
      // ban.
      String edit = fix.method().isPresent() ? fix.toString() : fix.edit();
      text.append(ReportText.row("fix", ReportText.line(edit)));
      fix.alternatives()
          .forEach(other -> text.append(ReportText.row("or", ReportText.line(other))));
    }
    if (repeats.stream().anyMatch(group -> group.first().fix().isEmpty())) {
      text.append(ReportText.row("fix", GENERAL_FIX));
    }
    return text.toString();
  }
}
