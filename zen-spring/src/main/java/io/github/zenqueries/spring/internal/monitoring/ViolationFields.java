package io.github.zenqueries.spring.internal.monitoring;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.Violation;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A violation or a fix as named values, for the error page and the Actuator endpoint. What is
 * unknown is left out.
 */
public final class ViolationFields {
  private ViolationFields() {}

  public static Map<String, Object> of(Violation violation) {
    Origin origin = violation.origin();
    Map<String, Object> fields = new LinkedHashMap<>();
    origin.position().ifPresent(position -> fields.put("position", position.toString()));
    if (!origin.includedFrom().isEmpty()) {
      fields.put("includedFrom", origin.includedFrom().stream().map(Position::toString).toList());
    }
    origin.endpoint().ifPresent(endpoint -> fields.put("endpoint", endpoint));
    origin.expression().ifPresent(expression -> fields.put("expression", expression));
    fields.put("cause", origin.cause());
    if (violation.repeats() > 0) {
      fields.put("repeats", violation.repeats());
    }
    origin.trigger().ifPresent(trigger -> fields.put("trigger", trigger));
    if (origin.isLazyLoad() || origin.position().isEmpty()) {
      origin.caller().ifPresent(caller -> fields.put("caller", caller.toString()));
    }
    fields.put("sql", violation.sql());
    fields.put("fix", violation.fix());
    fields.putAll(annotationOf(violation.fixParts()));
    return fields;
  }

  public static Map<String, Object> annotationOf(Fix fix) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fix.annotation().ifPresent(annotation -> fields.put("annotation", annotation));
    fix.annotationTarget().ifPresent(target -> fields.put("annotationTarget", target));
    return fields;
  }

  public static Map<String, Object> of(Fix fix) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("fix", fix.toString());
    fields.putAll(annotationOf(fix));
    fix.method().ifPresent(method -> fields.put("method", method));
    fix.root().ifPresent(root -> fields.put("root", root));
    fields.put("paths", fix.paths());
    fix.code().ifPresent(code -> fields.put("code", code));
    fields.put("alternatives", fix.alternatives());
    return fields;
  }
}
