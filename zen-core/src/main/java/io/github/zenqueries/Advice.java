package io.github.zenqueries;

import java.util.stream.Collectors;

/** Words the fix for a violation. */
final class Advice {
  private Advice() {}

  static String forOrigin(Origin origin) {
    if (!origin.associations().isEmpty()) {
      String paths =
          origin.associations().stream()
              .map(association -> '"' + association.substring(association.indexOf('.') + 1) + '"')
              .distinct()
              .collect(Collectors.joining(" or "));
      return "load it with the query: @EntityGraph(attributePaths = " + paths + "), or join fetch";
    }
    if (origin.isLazyLoad()) {
      return "load it before queries are disabled: Zen.fetch(...), or find it instead of taking a reference";
    }
    if (origin.position().isEmpty()) {
      return "run the query before queries are disabled, or inside Zen.queriesDangerouslyEnabled()";
    }
    String move =
        "run the query in the controller and pass its result to the "
            + (origin.endpoint().isPresent() ? "response body" : "view");
    return move
        + origin
            .caller()
            .map(caller -> ", or let it through with zen.allow=" + caller.getClassName())
            .orElse("");
  }
}
