package example.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A test class that also runs SQL before and after each test. */
abstract class OnPizzas {
  @RegisterExtension final Database db = Database.pizzas();

  @BeforeEach
  @AfterEach
  void queryAroundTheTest() {
    db.listPizzas();
  }

  void swallowARefusal() {
    assertThatThrownBy(() -> Zen.runWithQueriesDisabled(db::listPizzas))
        .isInstanceOf(QueriesDisabledException.class);
  }
}
