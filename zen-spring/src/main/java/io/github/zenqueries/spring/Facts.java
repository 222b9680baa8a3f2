package io.github.zenqueries.spring;

import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.Violation;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A violation as named values, for the error page and the Actuator endpoint. What is unknown is
 * left out.
 */
final class Facts {
  private Facts() {}

  static Map<String, Object> of(Violation violation) {
    Origin origin = violation.origin();
    Map<String, Object> facts = new LinkedHashMap<>();
    origin.position().ifPresent(position -> facts.put("position", position.toString()));
    if (!origin.includedFrom().isEmpty()) {
      facts.put("includedFrom", origin.includedFrom().stream().map(Position::toString).toList());
    }
    origin.endpoint().ifPresent(endpoint -> facts.put("endpoint", endpoint));
    origin.expression().ifPresent(expression -> facts.put("expression", expression));
    facts.put("cause", origin.cause());
    if (origin.isLazyLoad() || origin.position().isEmpty()) {
      origin.caller().ifPresent(caller -> facts.put("caller", caller.toString()));
    }
    facts.put("sql", violation.sql());
    facts.put("fix", violation.fix());
    return facts;
  }
}
