package io.github.zenqueries.benchmarks;

import io.github.zenqueries.spring.Prefetch;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
class Pages {
  private final EntityManager entities;

  /** Clean pages use no database, whose time would hide the guard's. */
  private static final List<Pizza> IN_MEMORY =
      IntStream.range(0, 10_000)
          .mapToObj(
              n -> {
                Pizza pizza = new Pizza();
                pizza.name = "Pizza " + n;
                // No List.of: Tomcat's EL throws and catches for each call on a non-public class,
                // and the guard's extra stack frames would then be measured.
                pizza.toppings.addAll(List.of("tomato", "basil"));
                return pizza;
              })
          .toList();

  Pages(EntityManager entities) {
    this.entities = entities;
  }

  @GetMapping("/clean/{view}/{rows}")
  ModelAndView clean(@PathVariable String view, @PathVariable int rows) {
    return new ModelAndView(view, "pizzas", json(rows));
  }

  @GetMapping("/json/{rows}")
  @ResponseBody
  List<Pizza> json(@PathVariable int rows) {
    return IN_MEMORY.subList(0, rows);
  }

  @GetMapping({"/logged/{view}/{rows}", "/lazy/{view}/{rows}"})
  ModelAndView lazy(@PathVariable String view, @PathVariable int rows) {
    return new ModelAndView(view, "pizzas", lazyJson(rows));
  }

  @GetMapping("/logged/books/{view}/{rows}")
  ModelAndView books(@PathVariable String view, @PathVariable int rows, boolean prefetch) {
    LoadingWay way = prefetch ? LoadingWay.PREFETCH : LoadingWay.LAZY;
    return new ModelAndView(view, "books", way.load(entities, rows));
  }

  /**
   * Never measured. With it, the other handlers pay what they do in an application that has one.
   */
  @Prefetch("pizzas.toppings")
  @GetMapping("/annotated/{view}/{rows}")
  ModelAndView annotated(@PathVariable String view, @PathVariable int rows) {
    return lazy(view, rows);
  }

  @GetMapping("/lazy-json/{rows}")
  @ResponseBody
  List<Pizza> lazyJson(@PathVariable int rows) {
    return entities
        .createQuery("from Pizza where id <= :rows order by id", Pizza.class)
        .setParameter("rows", rows)
        .getResultList();
  }
}
