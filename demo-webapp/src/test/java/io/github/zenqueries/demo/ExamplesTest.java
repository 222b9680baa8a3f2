package io.github.zenqueries.demo;

import static io.github.zenqueries.junit.QueryAssertions.assertNoQueries;
import static io.github.zenqueries.junit.QueryAssertions.assertNumQueries;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.thymeleaf.ZenDialect;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.context.WebApplicationContext;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Runs the short examples of the manual. {@link ManualTest} keeps them the same as on the page. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Transactional
class ExamplesTest {
  private record Audit(JdbcTemplate jdbc) {
    void write(String page) {
      jdbc.update("set @last_page = ?", page);
    }
  }

  @Autowired EntityManager entities;
  @Autowired JdbcTemplate jdbc;

  private final DataSource pool = new DriverManagerDataSource("jdbc:h2:mem:");

  @Test
  void theRefusalInTheReadmeIsTheDemos(@Autowired WebApplicationContext context)
      throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    String shown = readme.split("```text\\R", 2)[1].split("```", 2)[0].strip();
    MockMvc mvc = MockMvcBuilders.webAppContextSetup(context).build();

    Throwable thrown = catchThrowable(() -> mvc.perform(get("/orders/explained")));

    assertThat(QueriesDisabledException.findIn(thrown).orElseThrow().getMessage())
        .containsSubsequence(shown.split("\\R +\\.\\.\\.\\R", -1));
  }

  @Test
  void aBanAndAnEscapeHatch() {
    List<Pizza> pizzas = pizzas();

    assertThatThrownBy(() -> menu(pizzas)).isInstanceOf(QueriesDisabledException.class);
    Zen.prefetch(pizzas, "toppings");
    assertNumQueries(1, () -> menu(pizzas));
  }

  private void menu(List<Pizza> pizzas) {
    Audit audit = new Audit(jdbc);
    try (var ban = Zen.queriesDisabled()) {
      render(pizzas); // a query in here throws QueriesDisabledException
      Zen.runWithQueriesDangerouslyEnabled(() -> audit.write("menu"));
    }
  }

  private static void render(List<Pizza> pizzas) {
    pizzas.forEach(pizza -> assertThat(pizza.getToppings()).doesNotContainNull());
  }

  @Test
  void theAttributesOfThymeleaf() {
    String ban =
        """
        <p zen:disabled th:text="${pizza.toppings}"></p>
        """;
    String escapeHatch =
        """
        <li zen:dangerously-enabled th:text="${pizza.toppings.size()}"></li>
        """;
    var engine = new SpringTemplateEngine();
    engine.addDialect(new ZenDialect());
    var model = new Context(Locale.ROOT, Map.of("pizza", pizzas().get(0)));

    assertThatThrownBy(() -> engine.process(ban, model))
        .hasStackTraceContaining("lazy load of Pizza.toppings");
    assertThat(Zen.callWithQueriesDisabled(() -> engine.process(escapeHatch, model)))
        .containsPattern("<li>[1-9]</li>");
    assertThat(engine.process(ban, model)).startsWith("<p>[");
  }

  @Test
  void prefetching() {
    var repository = new SimpleJpaRepository<Order, Long>(Order.class, entities);

    List<Order> orders = Zen.prefetch(repository.findAll(), "customer", "items.bakedBy");

    assertNoQueries(
        () ->
            assertThat(orders)
                .flatMap(Order::getItems)
                .filteredOn(item -> item.getBakedBy() != null)
                .map(item -> item.getBakedBy().getName())
                .isNotEmpty());
  }

  @Test
  void wrappingAPool() {
    DataSource guarded = ZenDataSource.wrap(pool);

    assertThat(isRefused(guarded, "/menu")).isTrue();
    assertThat(isRefused(pool, "/menu")).isFalse();
  }

  @Test
  void aPolicyWithoutSpring() {
    ZenPolicy policy = ZenPolicy.builder().mode("/legacy/**", Mode.LOG).build();
    DataSource guarded = ZenDataSource.wrap(pool, policy);

    try (policy) {
      assertThat(isRefused(guarded, "/menu")).isTrue();
      assertThat(isRefused(guarded, "/legacy/menu")).isFalse();
    }
  }

  private static boolean isRefused(DataSource dataSource, String path) {
    try (var route = Zen.route(path);
        var ban = Zen.queriesDisabled()) {
      new JdbcTemplate(dataSource).execute("select 1");
      return false;
    } catch (QueriesDisabledException e) {
      return true;
    }
  }

  private List<Pizza> pizzas() {
    return entities.createQuery("from Pizza order by id", Pizza.class).getResultList();
  }
}
