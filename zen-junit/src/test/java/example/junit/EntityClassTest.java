package example.junit;

import static example.junit.Outputs.failure;
import static example.junit.Outputs.warnings;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryCheck;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl;
import org.hibernate.engine.jdbc.env.spi.JdbcEnvironment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Entity classes in place of table names. */
class EntityClassTest {
  // Made before any Hibernate has started.
  private static final QueryCheck ON_TOPPINGS = queries().onTable(Topping.class);
  private static final ExpectedQuery CHEAP =
      select(Pizza.class)
          .leftJoin(Chef.class)
          .on("old_pizza.chef_id = old_chef.id")
          .where("old_pizza.price < ?")
          .orderBy("name")
          .limit(10);

  /** Gives every table a name that is not its entity's. */
  private static class Prefixed extends PhysicalNamingStrategyStandardImpl {
    private static final long serialVersionUID = 1L;

    @Override
    public Identifier toPhysicalTableName(Identifier name, JdbcEnvironment environment) {
      return Identifier.toIdentifier("old_" + name.getText());
    }
  }

  private final Shop shop =
      new Shop(Engine.H2, settings -> settings.setPhysicalNamingStrategy(new Prefixed()));

  @BeforeEach
  void stock() {
    shop.stock(3);
  }

  @AfterEach
  void close() throws SQLException {
    shop.close();
  }

  @Test
  @AssertNumQueries(value = 6, entity = Topping.class)
  @AssertNoQueries(entity = Chef.class)
  void aFilterFollowsTheMapping() {
    ON_TOPPINGS.assertNumQueries(3, shop::menu);

    assertThat(failure(() -> ON_TOPPINGS.assertMaxQueries(1, shop::menu)))
        .startsWith("Expected at most 1 query on table Topping.class, but 3 ran.");
  }

  @Test
  void anExpectationFollowsTheMapping() {
    assertQueries(List.of(CHEAP), () -> shop.cheaperThan(10));
    assertQueries(List.of(update(Pizza.class)), shop::raisePrices);

    assertThat(failure(() -> assertQueries(List.of(update(Chef.class)), shop::raisePrices)))
        .contains("ExpectedQuery.update(Chef.class)", "actual    old_pizza");
  }

  @Test
  void theNameOfAnEntityInPlaceOfItsTableWarns() {
    assertThat(warnings(() -> queries().onTable("Topping").assertNoQueries(shop::menu)))
        .singleElement()
        .asString()
        .contains("but one named \"old_topping\"");
  }

  @Test
  void aClassThatIsNoEntityIsAnError() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> queries().onTable(String.class).assertNoQueries(shop::menu))
        .withMessageContaining("java.lang.String.class is not an entity");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertQueries(List.of(select(String.class)), shop::menu))
        .withMessageContaining("is not an entity");
  }
}
