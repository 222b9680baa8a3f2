package example;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.util.List;

/** Stands where a template engine would: a ban with a position. */
public record Page(String name, int line, String expression) implements Adapter {
  public Page(String name) {
    this(name, 1, null);
  }

  public <X extends Throwable> void render(Zen.Task<X> task) throws X {
    try (Scope scope = enter()) {
      task.run();
    }
  }

  public Violation refuse(Zen.Task<?> task) {
    return assertThrows(QueriesDisabledException.class, () -> render(task)).getViolation();
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  @Override
  public void describe(Description description) {
    description.template(
        List.of(new Description.Spot(new Position(name, line, null), expression)), List.of());
  }
}
