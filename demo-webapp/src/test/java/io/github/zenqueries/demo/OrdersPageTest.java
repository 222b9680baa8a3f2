package io.github.zenqueries.demo;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.hibernate.Hibernate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The orders page reads and stores what it does with plain lazy loading. */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@Import({OrdersPageTest.LazyForm.class, OrdersPageTest.EditAfterThePage.class})
@DirtiesContext
class OrdersPageTest {
  /** The same page under a URL that is logged and not batched. */
  @Controller
  static class LazyForm {
    @Autowired OrderController orders;

    @GetMapping("/orders/unguarded")
    String list(Model model) {
      return orders.list(model);
    }
  }

  /** Changes the last order as the page has loaded it, in the request's session, and commits. */
  static class EditAfterThePage implements HandlerInterceptor, WebMvcConfigurer {
    @Autowired EntityManager entities;
    @Autowired TransactionTemplate transaction;

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      registry.addInterceptor(this).order(Ordered.LOWEST_PRECEDENCE);
    }

    @Override
    public void afterCompletion(
        HttpServletRequest request, HttpServletResponse response, Object handler, Exception e) {
      List<Item> items = entities.find(Order.class, 130L).getItems();
      assertThat(Hibernate.isInitialized(items)).as("loaded by the page").isTrue();
      transaction.executeWithoutResult(
          status -> {
            Topping moved = items.get(0).getPizza().getToppings().remove(0);
            items.get(1).getPizza().getToppings().add(moved);
            items.remove(0);
          });
    }
  }

  private record Visit(String orders, String footer, List<String> rows) {}

  @LocalServerPort int port;
  @Autowired JdbcTemplate jdbc;

  @ParameterizedTest
  @CsvSource({"batched,13", "prefetched,6"})
  void loadingAheadChangesOnlyTheNumberOfStatements(String form, int statements) throws Exception {
    List<String> before = rows();
    Visit lazy = visit("unguarded");
    Visit ahead = visit(form);

    assertThat(lazy.footer()).contains(">75 queries<");
    assertThat(lazy.orders()).contains("Table 30", "gorgonzola", "Night shift");
    assertThat(lazy.rows()).isNotEqualTo(before);

    assertThat(ahead.footer()).contains(">" + statements + " queries<");
    assertThat(ahead.orders()).isEqualTo(lazy.orders());
    assertThat(ahead.rows()).isEqualTo(lazy.rows());
  }

  /** Asks for the page, and then puts the database back as it was. */
  private Visit visit(String form) throws Exception {
    List<String> before = dump();
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/orders/" + form))
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(200);
    String[] parts = response.body().split("<footer>", 2);
    Visit visit = new Visit(parts[0], parts[1], rows());
    jdbc.execute("drop all objects");
    before.forEach(jdbc::execute);
    return visit;
  }

  private List<String> rows() {
    return dump().stream().filter(statement -> statement.startsWith("INSERT")).sorted().toList();
  }

  /** The statements that would create every table and row. */
  private List<String> dump() {
    return jdbc.queryForList("script simple nopasswords nosettings", String.class).stream()
        .filter(statement -> !statement.startsWith("--"))
        .toList();
  }
}
