package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class JsonContract {
  @AutoClose private final Running shop;
  @AutoClose private final Running bare;

  private final String serializer;

  JsonContract(String serializer, Class<?> configuration, String... properties) {
    this.serializer = serializer;
    shop = new Running(configuration, properties);
    bare = Running.withoutTheLibrary(configuration, properties);
  }

  @ParameterizedTest
  @CsvSource({
    "/api/pizzas,menus[1].pizzas[0].toppings,GET /api/pizzas menus[].pizzas[].toppings -> Pizza.toppings",
    "/api/cooks/1,*.cook,GET /api/cooks/{id} *.cook -> Pizza.cook",
    "/api/any,*,GET /api/any * -> Pizza.toppings",
    "/api/page,content[0].toppings,GET /api/page content[].toppings -> Pizza.toppings"
  })
  void aLazyLoadIsRefusedWithItsPath(String path, String position, String site) throws Exception {
    Violation violation = shop.refused(path);
    assertThat(violation.origin().position().orElseThrow()).hasToString(position);
    assertThat(violation.site()).hasToString(site);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/api/pizzas?fetch=true",
        "/api/pizzas?fetch=true&pad=50000",
        "/api/summary",
        "/api/once",
        "/api/toppings",
        "/api/out",
        "/api/hatch",
        "/api/download",
        "/actuator/health"
      })
  void aCleanOrExemptBodyIsUnchanged(String path) throws Exception {
    shop.clean(path);
    shop.assertSameAs(bare, path, "*/*");
  }

  @Test
  void theExpectedSerializerIsAtWork() throws Exception {
    List<String> classes = new CopyOnWriteArrayList<>();
    try (var listening =
        Zen.listenToAllThreads(
            query -> query.stackTrace().forEach(frame -> classes.add(frame.getClassName())))) {
      shop.clean("/api/out");
    }
    assertThat(classes).anyMatch(name -> name.startsWith(serializer));
  }

  @Test
  void onlyReadsAreGuardedUnlessAnEndpointOptsIn() throws Exception {
    assertThat(shop.send("POST", "/api/pizzas", "*/*").body()).contains("basil");
    assertThat(shop.send("HEAD", "/api/pizzas", "*/*").statusCode()).isEqualTo(500);
    assertThat(shop.send("POST", "/api/in", "*/*").statusCode()).isEqualTo(500);
  }

  @Test
  void anExceptionHandlerMayQueryAndWritesTheOnlyDocument() throws Exception {
    assertThat(shop.get("/api/handled").body()).isEqualTo("{\"pizzas\":2}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/api/pizzas", "/api/handled"})
  void aLateRefusalBreaksTheTransfer(String path) {
    assertThrows(IOException.class, () -> shop.get(path + "?pad=50000"));
  }
}
