package io.github.zenqueries.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.AssertNoQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import io.github.zenqueries.junit.CaptureQueries;
import io.github.zenqueries.junit.ExpectViolation;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryAssertions;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.json.JsonMapper;

@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@CaptureQueries(allThreads = true)
class ShopTest {
  @LocalServerPort int port;

  private String get(String path, int status) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
            .header("Accept", "text/html, */*")
            .build();
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).isEqualTo(status);
    return response.body();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/thymeleaf/unguarded",
        "/jsp/unguarded",
        "/thymeleaf/escape-hatch",
        "/jsp/escape-hatch"
      })
  @AssertNumQueries(7)
  void aLazyMenuRunsAQueryPerPizza(String path) throws Exception {
    assertThat(get(path, 200)).contains("gorgonzola", "7 queries");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/thymeleaf/fixed", "/jsp/fixed"})
  void theFixedMenuRunsOneJoin(String path) throws Exception {
    QueryAssertions.queries()
        .onAllThreads()
        .assertQueries(
            List.of(
                ExpectedQuery.select("pizza")
                    .leftJoin("pizza_toppings")
                    .leftJoin("topping")
                    .orderBy("id", "topping.name")),
            () -> assertThat(get(path, 200)).contains("gorgonzola", "1 query"));
  }

  @ParameterizedTest
  @CsvSource({
    "/thymeleaf/refused,menu.html:7,Pizza.toppings",
    "/jsp/refused,/WEB-INF/jsp/menu.jsp:10,Pizza.toppings",
    "/orders/refused,orders[0].items[2].bakedBy,Item.bakedBy"
  })
  @ExpectViolation
  @AssertNumQueries(1)
  void theRefusedFormsSayWhereAndWhat(String path, String position, String association)
      throws Exception {
    assertThat(get(path, 500))
        .contains(position, "lazy load of " + association, "This page ran 1 query");
  }

  @Test
  @AssertNumQueries(1)
  void theFixedOrdersRunOneQuery() throws Exception {
    assertThat(get("/orders/fixed", 200)).contains("\"bakedBy\":\"Night shift\"");
  }

  @Test
  @ExpectViolation
  @AssertNumQueries(75)
  void theExplainedOrdersPrintTheLineThatTheControllerHas() throws Exception {
    String page = get("/orders/explained", 500);
    assertThat(page)
        .contains("OrderController.list", "<b>74</b>", "<b>5</b>", "This page ran 75 queries");
    String line = HtmlUtils.htmlUnescape(page.replaceFirst("(?s).*<pre>(.*)</pre>.*", "$1"));
    assertThat(Path.of("src/main/java/io/github/zenqueries/demo/OrderController.java"))
        .content()
        .contains(line + "\n  @GetMapping(\"/orders/prefetched\")");
  }

  @ParameterizedTest
  @CsvSource({"batched,13", "prefetched,6"})
  void theOtherOrdersPagesShowTheirRealCounts(String form, int count) throws Exception {
    QueryAssertions.queries()
        .onAllThreads()
        .assertNumQueries(
            count,
            () ->
                assertThat(get("/orders/" + form, 200))
                    .contains("Table 30", "gorgonzola", "Night shift", count + " queries"));
  }

  @Test
  @ExpectViolation
  void theRefusedBodyAdvisesAPathThatWorks(
      @Autowired Orders repository,
      @Autowired TransactionTemplate transaction,
      @Autowired JsonMapper json)
      throws Exception {
    String page = get("/orders/refused", 500);
    String path =
        page.replaceFirst("(?s).*<pre>@Prefetch\\(&quot;orders.(.*)&quot;\\)</pre>.*", "$1");
    String body =
        transaction.execute(
            status -> {
              List<Order> orders = repository.findWithItemsByCustomerNullOrderById();
              Zen.prefetch(orders, path);
              return Zen.callWithQueriesDisabled(
                  () -> json.writeValueAsString(new OrderController.OrderList(orders)));
            });
    assertThat(body).isEqualTo(get("/orders/fixed", 200));
  }

  @Test
  @ExpectViolation
  @AssertNumQueries(31)
  void theKitchenExplainsTheRepeatInItsService() throws Exception {
    assertThat(HtmlUtils.htmlUnescape(get("/kitchen/repeated", 500)))
        .contains("lazy load of Order.items", "<b>30 times</b>", "In <code>Kitchen.tickets</code>")
        .contains("Zen.prefetch on the Order entities, with \"items\"", "This page ran 31 queries");
  }

  @Test
  @AssertNumQueries(2)
  void theFixedKitchenRunsTwoQueries() throws Exception {
    assertThat(get("/kitchen/fixed", 200)).contains("Order 130", "3 pizzas", "2 queries");
  }

  @Test
  @AssertNoQueries
  void theHomePageLinksEveryForm() throws Exception {
    assertThat(get("/", 200))
        .contains("/thymeleaf/unguarded", "/jsp/escape-hatch", "/orders/refused", "/sites")
        .contains("/orders/explained", "/orders/batched", "/orders/prefetched")
        .contains("/kitchen/repeated", "/kitchen/fixed");
  }

  @Test
  void sitesAreListed() throws Exception {
    get("/thymeleaf/unguarded", 200);
    assertThat(get("/sites", 200)).contains("menu.html -&gt; Pizza.toppings");
  }
}
