package example;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import example.shop.Pizza;
import example.shop.Pizzas;
import example.shop.Review;
import jakarta.persistence.EntityManager;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.SerializationContext;

/** Responses whose JSON names are data, or whose lazy proxy has two owners. */
@RestController
@RequestMapping("/odd")
class OddResponses {
  private static final String ADDRESS = "ada@example.com";

  private final Pizzas pizzas;
  private final EntityManager entities;

  OddResponses(Pizzas pizzas, EntityManager entities) {
    this.pizzas = pizzas;
    this.entities = entities;
  }

  public record Orders(@JsonProperty("by_customer") List<?> orders) {}

  public record Extras(List<String> toppings) {}

  public record Prefixed(@JsonUnwrapped(prefix = "extra_") Extras extras) {}

  public record Replies(@JsonIgnore Pizza pizza, List<Review> replies) {}

  /** Writes itself, with either Jackson. */
  public record Addressed(List<String> toppings) implements JacksonSerializable, JsonSerializable {
    @Override
    public void serialize(JsonGenerator out, SerializationContext context) {
      out.writeStartObject(this);
      context.defaultSerializeProperty(ADDRESS, toppings, out);
      out.writeEndObject();
    }

    @Override
    public void serialize(com.fasterxml.jackson.core.JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeStartObject();
      context.defaultSerializeField(ADDRESS, toppings, out);
      out.writeEndObject();
    }

    @Override
    public void serializeWithType(
        JsonGenerator out,
        SerializationContext context,
        tools.jackson.databind.jsontype.TypeSerializer type) {
      serialize(out, context);
    }

    @Override
    public void serializeWithType(
        com.fasterxml.jackson.core.JsonGenerator out,
        SerializerProvider context,
        TypeSerializer type)
        throws IOException {
      serialize(out, context);
    }
  }

  private List<String> toppings() {
    return pizzas.findAll().get(0).getToppings();
  }

  @GetMapping("/entries")
  Orders entries() {
    return new Orders(List.of(Map.entry(ADDRESS, new Extras(toppings()))));
  }

  @GetMapping("/custom")
  Orders custom() {
    return new Orders(List.of(new Addressed(toppings())));
  }

  @GetMapping("/prefixed")
  Prefixed prefixed() {
    return new Prefixed(new Extras(toppings()));
  }

  @GetMapping("/shared-page")
  ModelAndView sharedPage() {
    Replies shared = shared();
    return new ModelAndView(
        "reviews.jsp", Map.of("pizza", shared.pizza(), "reviews", shared.replies()));
  }

  @GetMapping("/shared")
  Replies shared() {
    return new Replies(pizzas.findAll().get(0), List.of(entities.find(Review.class, 1L)));
  }
}
