package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.shape.FromClause;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.text.JavaSource;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an expectation as the Java calls that make it. */
final class ExpectationSource {
  private ExpectationSource() {}

  static String of(Expectation expectation) {
    String kind = expectation.get(ShapeAttribute.KIND).get(0);
    boolean any = expectation.lenient() && expectation.get(ShapeAttribute.TABLE).isEmpty();
    StringBuilder java = new StringBuilder("ExpectedQuery");
    java.append(
        any
            ? ".any(QueryKind." + kind + ")"
            : call(kind.toLowerCase(Locale.ROOT), expectation.get(ShapeAttribute.TABLE)));
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      if (expectation.attributes().containsKey(attribute)) {
        java.append(calls(attribute, expectation));
      }
    }
    expectation
        .subqueries()
        .forEach(nested -> java.append(".subquery(").append(nested).append(')'));
    return java
        + (expectation.lenient() && !any ? ".lenient()" : "")
        + (expectation.times() == 1 ? "" : ".times(" + expectation.times() + ")")
        + (expectation.note() == null ? "" : call("note", List.of(expectation.note())));
  }

  private static String calls(ShapeAttribute attribute, Expectation expectation) {
    List<String> value = expectation.get(attribute);
    return switch (attribute) {
      case KIND, TABLE -> "";
      case JOINS -> value.stream().map(ExpectationSource::join).collect(Collectors.joining());
      case SET_OPERATION -> call("setOperation", value);
      case DISTINCT -> ".distinct()";
      case COLUMNS, COMPUTED, HAVING -> call(attribute.label(), value);
      case WHERE ->
          Stream.concat(
                  value.stream().map(JavaSource::literal),
                  expectation.values().stream().map(ReportText::value))
              .collect(Collectors.joining(", ", ".where(", ")"));
      case GROUP_BY -> call("groupBy", value);
      case ORDER_BY -> call("orderBy", value);
      case LIMIT, OFFSET ->
          value.isEmpty() ? "" : "." + attribute.label() + "(" + value.get(0) + ")";
      case LOCK -> value.contains(ShapeAttribute.FOR_SHARE) ? ".forShare()" : ".forUpdate()";
    };
  }

  private static String join(String join) {
    String[] typeAndTable = join.split(" ", 2);
    String method = typeAndTable[0].equals(FromClause.INNER) ? "join" : typeAndTable[0] + "Join";
    return call(method, List.of(typeAndTable[1]));
  }

  private static String call(String method, List<String> arguments) {
    return arguments.stream()
        .map(JavaSource::literal)
        .collect(Collectors.joining(", ", "." + method + "(", ")"));
  }
}
