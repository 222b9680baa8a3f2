package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.shape.Join;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.text.JavaSource;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an expectation as the Java calls that make it. */
public final class ExpectationSource {
  private ExpectationSource() {}

  public static String of(Expectation expectation) {
    String kind = expectation.get(ShapeAttribute.KIND).get(0);
    boolean any = expectation.lenient() && expectation.get(ShapeAttribute.TABLE).isEmpty();
    String named = expectation.namedTable();
    StringBuilder java = new StringBuilder("ExpectedQuery");
    java.append(
        any
            ? ".any(QueryKind." + kind + (named == null ? "" : ", " + table(named)) + ")"
            : expectation.get(ShapeAttribute.TABLE).stream()
                .map(ExpectationSource::table)
                .collect(Collectors.joining("", "." + kind.toLowerCase(Locale.ROOT) + "(", ")")));
    expectation.joins().forEach(join -> java.append(join(join)));
    for (ShapeAttribute attribute : ShapeAttribute.values()) {
      if (expectation.states(attribute)) {
        java.append(calls(attribute, expectation));
      }
    }
    expectation.clauses().forEach(clause -> java.append(call("clause", List.of(clause))));
    expectation
        .subqueries()
        .forEach(nested -> java.append(".subquery(").append(of(nested)).append(')'));
    return java
        + (expectation.lenient() && !any ? ".lenient()" : "")
        + (expectation.times() == 1 ? "" : ".times(" + expectation.times() + ")")
        + (expectation.note() == null ? "" : call("note", List.of(expectation.note())));
  }

  private static String calls(ShapeAttribute attribute, Expectation expectation) {
    List<String> value = expectation.get(attribute);
    return switch (attribute) {
      case KIND, TABLE -> "";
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

  private static String join(Join join) {
    String method = join.type().equals(Join.INNER) ? "join" : join.type() + "Join";
    return "."
        + method
        + "("
        + table(join.table())
        + ")"
        + (join.condition() == null ? "" : call("on", List.of(join.condition())));
  }

  private static String table(String table) {
    return EntityTables.isReference(table) ? EntityTables.show(table) : JavaSource.literal(table);
  }

  private static String call(String method, List<String> arguments) {
    return arguments.stream()
        .map(JavaSource::literal)
        .collect(Collectors.joining(", ", "." + method + "(", ")"));
  }
}
