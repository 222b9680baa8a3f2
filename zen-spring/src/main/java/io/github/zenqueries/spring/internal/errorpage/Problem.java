package io.github.zenqueries.spring.internal.errorpage;

import io.github.zenqueries.Fix;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.Violation;
import io.github.zenqueries.spring.internal.monitoring.ViolationFields;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A refusal as the members of a problem+json document. */
final class Problem {
  private Problem() {}

  static Map<String, Object> of(QueriesDisabledException refusal) {
    Violation violation = refusal.getViolation();
    Map<String, Object> problem = new LinkedHashMap<>();
    problem.put("title", "Query refused");
    problem.put("status", 500);
    problem.put("detail", violation.headline());
    problem.putAll(ViolationFields.of(violation));
    problem.put(
        "fix",
        refusal.getFixes().stream()
            .map(Fix::toString)
            .distinct()
            .collect(Collectors.joining("\n")));
    refusal.getFixes().forEach(fix -> problem.putAll(ViolationFields.annotationOf(fix)));
    problem.put("fixes", refusal.getFixes().stream().map(ViolationFields::of).toList());
    Statements.of(refusal)
        .ifPresent(
            statements -> {
              problem.put("statements", statements.now());
              problem.put("statementsAfterFix", statements.afterFix());
            });
    problem.put("violations", refusal.getViolations().stream().map(Problem::entry).toList());
    return problem;
  }

  private static Map<String, Object> entry(SiteCount counted) {
    Map<String, Object> entry = ViolationFields.of(counted.example());
    entry.put("count", counted.count());
    return entry;
  }
}
