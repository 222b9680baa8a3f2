package example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.spring.GuardResponseBody;
import io.github.zenqueries.spring.QueriesDangerouslyEnabled;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.InputStreamResource;
import org.springframework.core.io.Resource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
class Api {
  private final Pizzas pizzas;

  Api(Pizzas pizzas) {
    this.pizzas = pizzas;
  }

  @JsonPropertyOrder({"pad", "pizzas"})
  public record Menu(String pad, List<Pizza> pizzas) {}

  public record Shop(List<Menu> menus) {}

  @RequestMapping({"/pizzas", "/handled"})
  Shop all(boolean fetch, @RequestParam(defaultValue = "0") int pad) {
    return new Shop(
        List.of(
            new Menu("x".repeat(pad), List.of()),
            new Menu("", fetch ? pizzas.findFetchedByOrderById() : pizzas.findAll())));
  }

  @GetMapping("/cooks/{id}")
  ResponseEntity<Map<String, Pizza>> cooks(@PathVariable int id) {
    return ResponseEntity.ok()
        .header("Cache-Control", "max-age=60")
        .body(Map.of("key" + id, pizzas.findWithToppingsByOrderById().get(id)));
  }

  public record Extras(@JsonIgnore Pizza pizza) {
    @JsonAnyGetter
    public Map<String, Object> any() {
      return Map.of("key" + pizza.id, pizza.getToppings());
    }
  }

  @GetMapping("/any")
  Extras any() {
    return new Extras(pizzas.findAll().get(0));
  }

  @GetMapping("/once")
  Collection<Integer> once() {
    Iterator<Integer> cursor = List.of(1, 2).iterator();
    return new AbstractCollection<>() {
      @Override
      public Iterator<Integer> iterator() {
        return cursor;
      }

      @Override
      public int size() {
        return 2;
      }
    };
  }

  @GetMapping("/page")
  Page<Pizza> page() {
    return pizzas.findAll(PageRequest.of(0, 2));
  }

  @GetMapping("/summary")
  @JsonView(Pizza.Summary.class)
  List<Pizza> summary() {
    return pizzas.findAll();
  }

  @GetMapping("/toppings")
  List<String> toppings() {
    return pizzas.findAll().get(0).getToppings();
  }

  @GetMapping("/out")
  @GuardResponseBody(false)
  Shop out() {
    return all(false, 0);
  }

  @GetMapping("/hatch")
  @QueriesDangerouslyEnabled
  Shop hatch() {
    return all(false, 0);
  }

  @PostMapping("/in")
  @GuardResponseBody
  Shop in() {
    return all(false, 0);
  }

  @GetMapping("/download")
  Resource download() {
    return new InputStreamResource(
        () -> new ByteArrayInputStream(Long.toString(pizzas.count()).getBytes(UTF_8)));
  }

  @ExceptionHandler(QueriesDisabledException.class)
  ResponseEntity<Map<String, Long>> refused(RuntimeException failure, HttpServletRequest request) {
    if (!request.getRequestURI().endsWith("/handled")) {
      throw failure;
    }
    return ResponseEntity.internalServerError().body(Map.of("pizzas", pizzas.count()));
  }
}
