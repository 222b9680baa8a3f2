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
import io.github.zenqueries.junit.internal.recording.QueryRecording;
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
  /** The check that one annotation asks for, and a new recording with that annotation's filter. */
  record Assertion(Check check, QueryRecording recording) {}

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
   * The method's counting annotations or, if it has none, those of all the classes around it. Then
   * the innermost {@code @AssertNoRepeatedQueries}.
   */
  List<Assertion> assertions() {
    List<Assertion> own = countsOf(elements.stream().filter(Method.class::isInstance));
    Stream<Assertion> repeats =
        all(AssertNoRepeatedQueries.class)
            .limit(1)
            .map(
                no ->
                    assertion(
                        new RepeatCheck(),
                        new QueryKind[0],
                        no.table(),
                        no.entity(),
                        no.dataSource()));
    return Stream.concat((own.isEmpty() ? countsOf(elements.stream()) : own).stream(), repeats)
        .toList();
  }

  private static List<Assertion> countsOf(Stream<AnnotatedElement> elements) {
    return elements.distinct().flatMap(element -> countsOn(element).stream()).toList();
  }

  private <A extends Annotation> Stream<A> all(Class<A> type) {
    return elements.stream()
        .flatMap(element -> AnnotationSupport.findAnnotation(element, type).stream());
  }

  private static List<Assertion> countsOn(AnnotatedElement element) {
    List<Assertion> assertions = new ArrayList<>();
    for (var num : AnnotationSupport.findRepeatableAnnotations(element, AssertNumQueries.class)) {
      assertions.add(
          assertion(
              CountCheck.exactly(num.value()),
              num.kind(),
              num.table(),
              num.entity(),
              num.dataSource()));
    }
    for (var max : AnnotationSupport.findRepeatableAnnotations(element, AssertMaxQueries.class)) {
      assertions.add(
          assertion(
              CountCheck.atMost(max.value()),
              max.kind(),
              max.table(),
              max.entity(),
              max.dataSource()));
    }
    for (var no : AnnotationSupport.findRepeatableAnnotations(element, AssertNoQueries.class)) {
      assertions.add(
          assertion(CountCheck.exactly(0), no.kind(), no.table(), no.entity(), no.dataSource()));
    }
    return assertions;
  }

  private static Assertion assertion(
      Check check, QueryKind[] kinds, String[] tables, Class<?>[] entities, String[] dataSources) {
    return new Assertion(
        check,
        check.newRecording(
            QueryFilter.DEFAULT
                .withKinds(List.of(kinds))
                .withTables(List.of(tables), List.of(entities))
                .withDataSources(List.of(dataSources))));
  }
}
