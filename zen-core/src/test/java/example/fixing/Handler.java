package example.fixing;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Fix;
import io.github.zenqueries.Position;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.internal.explain.ModelSource;
import java.util.List;
import java.util.Map;

/** Stands where Spring would: a ban around what {@code PostController.list} has handed over. */
record Handler(
    String endpoint, Map<String, ?> model, Object body, String expression, Map<String, ?> variables)
    implements ModelSource {
  static Handler view(Map<String, ?> model) {
    return new Handler("GET /posts", model, null, null, model);
  }

  static Handler json(Object body) {
    return new Handler("GET /posts", Map.of(), body, null, Map.of());
  }

  Handler at(String expression, Map<String, ?> variables) {
    return new Handler(endpoint, model, body, expression, variables);
  }

  <X extends Throwable> void render(Zen.Task<X> task) throws X {
    try (Scope scope = enter()) {
      task.run();
    }
  }

  QueriesDisabledException refuse(Zen.Task<?> task) {
    return assertThrows(QueriesDisabledException.class, () -> render(task));
  }

  Fix fix(Zen.Task<?> task) {
    return refuse(task).getViolation().fixParts();
  }

  @Override
  public String method() {
    return "PostController.list";
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  @Override
  public void describe(Description description) {
    description.variables(variables::get);
    description.template(
        List.of(new Description.Spot(new Position("posts.html", 1, null), expression)), List.of());
  }
}
