package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.junit.AssertMaxQueries;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNoRepeatedQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.PrintQueries;
import io.github.zenqueries.junit.QueryKind;
import io.github.zenqueries.junit.internal.check.Check;
import io.github.zenqueries.junit.internal.check.CountCheck;
import io.github.zenqueries.junit.internal.check.RepeatCheck;
import io.github.zenqueries.junit.internal.recording.QueryFilter;
import io.github.zenqueries.junit.internal.recording.Watch;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** What the annotations on a test, its class and the classes around that ask for. */
final class TestAnnotations {
  /** A check, and the statements that it is about. */
  record Limit(Check check, QueryFilter filter) {}

  /** Innermost first. */
  private final List<AnnotatedElement> elements = new ArrayList<>();

  TestAnnotations(ExtensionContext test) {
    for (ExtensionContext context = test;
        context != null;
        context = context.getParent().orElse(null)) {
      context.getElement().ifPresent(elements::add);
    }
  }

  Watch.Options watching() {
    return new Watch.Options(
        all(CaptureQueries.class).anyMatch(CaptureQueries::allThreads),
        all(CaptureQueries.class).anyMatch(CaptureQueries::freshSession));
  }

  boolean stackTraces() {
    return all(CaptureQueries.class).anyMatch(CaptureQueries::stackTraces);
  }

  boolean print() {
    return all(PrintQueries.class).findAny().isPresent();
  }

  boolean runnableSql() {
    return all(PrintQueries.class).anyMatch(PrintQueries::runnableSql);
  }

  boolean expectViolation() {
    return all(ExpectViolation.class).findAny().isPresent();
  }

  /**
   * The counts of the method if it has any, or else those of all the classes around it. Then the
   * innermost check for repeats.
   */
  List<Limit> limits() {
    List<Limit> own = limitsOf(elements.stream().filter(Method.class::isInstance));
    Stream<Limit> repeats =
        all(AssertNoRepeatedQueries.class)
            .limit(1)
            .map(
                no ->
                    limit(
                        new RepeatCheck(),
                        new QueryKind[0],
                        no.table(),
                        no.entity(),
                        no.dataSource()));
    return Stream.concat((own.isEmpty() ? limitsOf(elements.stream()) : own).stream(), repeats)
        .toList();
  }

  private static List<Limit> limitsOf(Stream<AnnotatedElement> elements) {
    return elements.distinct().flatMap(element -> limitsOn(element).stream()).toList();
  }

  private <A extends Annotation> Stream<A> all(Class<A> type) {
    return elements.stream()
        .flatMap(element -> AnnotationSupport.findAnnotation(element, type).stream());
  }

  private static List<Limit> limitsOn(AnnotatedElement element) {
    List<Limit> limits = new ArrayList<>();
    for (var num : AnnotationSupport.findRepeatableAnnotations(element, AssertNumQueries.class)) {
      limits.add(
          limit(
              CountCheck.exactly(num.value()),
              num.kind(),
              num.table(),
              num.entity(),
              num.dataSource()));
    }
    for (var max : AnnotationSupport.findRepeatableAnnotations(element, AssertMaxQueries.class)) {
      limits.add(
          limit(
              CountCheck.atMost(max.value()),
              max.kind(),
              max.table(),
              max.entity(),
              max.dataSource()));
    }
    for (var no : AnnotationSupport.findRepeatableAnnotations(element, AssertNoQueries.class)) {
      limits.add(limit(CountCheck.exactly(0), no.kind(), no.table(), no.entity(), no.dataSource()));
    }
    return limits;
  }

  private static Limit limit(
      Check check, QueryKind[] kinds, String[] tables, Class<?>[] entities, String[] dataSources) {
    return new Limit(
        check,
        QueryFilter.DEFAULT
            .withKinds(List.of(kinds))
            .withTables(List.of(tables), List.of(entities))
            .withDataSources(List.of(dataSources)));
  }
}
