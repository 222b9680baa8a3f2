package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import example.shop.Cook;
import example.shop.Pizza;
import example.shop.Pizzas;
import example.shop.Shelf;
import io.github.zenqueries.Zen;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.module.SimpleModule;

/** The controller returns something that is itself lazy. */
class ReturnedValueTest {
  @AutoClose private static final Running shop = new Running(Lazy.class);

  @RestController
  @ControllerAdvice
  static class Lazy implements ResponseBodyAdvice<Object> {
    private final Pizzas pizzas;
    private final EntityManager entities;

    Lazy(Pizzas pizzas, EntityManager entities) {
      this.pizzas = pizzas;
      this.entities = entities;
    }

    /** Like Jackson's Hibernate module, it does not load a proxy. */
    @Bean
    static JacksonModule unloadedCooks() {
      return new SimpleModule()
          .setMixInAnnotation(Pizza.class, Proxied.class)
          .addSerializer(
              Cook.class,
              new ValueSerializer<>() {
                @Override
                public void serialize(Cook cook, JsonGenerator out, SerializationContext context) {
                  out.writeString(Hibernate.isInitialized(cook) ? cook.getName() : "unloaded");
                }
              });
    }

    @JsonIgnoreProperties("hibernateLazyInitializer")
    interface Proxied {}

    @GetMapping("/lazy/cook")
    Cook cook() {
      return pizzas.findAll().get(0).getCook();
    }

    @GetMapping("/lazy/pizza")
    Pizza pizza() {
      return pizzas.getReferenceById(1L);
    }

    @GetMapping("/lazy/shelf")
    ResponseEntity<Optional<Shelf>> shelf() {
      return ResponseEntity.ok(Optional.of(entities.getReference(Shelf.class, 1L)));
    }

    @GetMapping({"/lazy/shelves", "/lazy/wrapped", "/lazy/beside"})
    List<Shelf> shelves() {
      return entities.find(Shelf.class, 1L).below();
    }

    @GetMapping("/lazy/pizzas")
    List<Pizza> pizzas() {
      return entities.find(Shelf.class, 1L).pizzas();
    }

    @JsonPropertyOrder({"cook", "data"})
    public record Envelope(@JsonIgnore Cook chef, Object data) {
      public String getCook() {
        return chef.getName();
      }
    }

    @Override
    public boolean supports(
        MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
      return true;
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter type,
        MediaType contentType,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      return switch (request.getURI().getPath()) {
        case "/lazy/wrapped" -> Map.of("data", body);
        case "/lazy/beside" -> new Envelope(cook(), body);
        default -> body;
      };
    }
  }

  @Test
  void whatTheSerializerLeavesUnloadedStaysUnloaded() throws Exception {
    try (var capture = Zen.captureAllThreads()) {
      assertThat(shop.clean("/lazy/cook")).isEqualTo("\"unloaded\"");
      assertThat(capture.queries()).noneMatch(query -> query.sql().contains("from cook"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/lazy/shelf,top",
    "/lazy/shelves,low",
    "/lazy/wrapped,low",
    "/forward?to=/lazy/shelf,top"
  })
  void itsOwnLoadIsAllowedWithAllThatIsEager(String path, String label) throws Exception {
    assertThat(shop.clean(path)).contains("\"labels\":[\"" + label + "\"]");
  }

  @ParameterizedTest
  @CsvSource({"/lazy/pizza,Pizza.toppings", "/lazy/pizzas,Pizza.toppings", "/lazy/beside,Cook"})
  void anyOtherLoadIsRefused(String path, String lazy) throws Exception {
    assertThat(shop.refused(path).origin().cause()).containsIgnoringCase(lazy);
  }
}
