package io.github.zenqueries.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** What the annotations on a test, its class and the classes around that ask for. */
final class Annotations {
  /** A count, and the statements that it is about. */
  record Limit(Count count, Filter filter) {}

  /** Innermost first. */
  private final List<AnnotatedElement> elements = new ArrayList<>();

  Annotations(ExtensionContext test) {
    for (ExtensionContext context = test;
        context != null;
        context = context.getParent().orElse(null)) {
      context.getElement().ifPresent(elements::add);
    }
  }

  boolean allThreads() {
    return all(CaptureQueries.class).anyMatch(CaptureQueries::allThreads);
  }

  boolean stackTraces() {
    return all(CaptureQueries.class).anyMatch(CaptureQueries::stackTraces);
  }

  boolean print() {
    return all(PrintQueries.class).findAny().isPresent();
  }

  boolean expectViolation() {
    return all(ExpectViolation.class).findAny().isPresent();
  }

  /** Those of the method if it has any, or else those of all the classes around it. */
  List<Limit> limits() {
    List<Limit> own = limitsOf(elements.stream().filter(Method.class::isInstance));
    return own.isEmpty() ? limitsOf(elements.stream()) : own;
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
      limits.add(limit(Count.exactly(num.value()), num.kind(), num.table(), num.dataSource()));
    }
    for (var max : AnnotationSupport.findRepeatableAnnotations(element, AssertMaxQueries.class)) {
      limits.add(limit(Count.atMost(max.value()), max.kind(), max.table(), max.dataSource()));
    }
    for (var no : AnnotationSupport.findRepeatableAnnotations(element, AssertNoQueries.class)) {
      limits.add(limit(Count.exactly(0), no.kind(), no.table(), no.dataSource()));
    }
    return limits;
  }

  private static Limit limit(
      Count count, QueryKind[] kinds, String[] tables, String[] dataSources) {
    return new Limit(
        count,
        Filter.DEFAULT
            .withKinds(List.of(kinds))
            .withTables(List.of(tables))
            .withDataSources(List.of(dataSources)));
  }
}
