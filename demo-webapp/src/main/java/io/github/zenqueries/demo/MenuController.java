package io.github.zenqueries.demo;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/**
 * The menu in each engine and form. The unguarded form is the refused one under a URL that only
 * logs.
 */
@Controller
class MenuController {
  private final Pizzas pizzas;

  MenuController(Pizzas pizzas) {
    this.pizzas = pizzas;
  }

  @GetMapping("/{engine:thymeleaf|jsp}/{form:unguarded|refused|fixed|escape-hatch}")
  String menu(@PathVariable String engine, @PathVariable String form, Model model) {
    model.addAttribute(
        "pizzas",
        form.equals("fixed") ? pizzas.findWithToppingsByOrderById() : pizzas.findByOrderById());
    String template = form.equals("escape-hatch") ? "menu-escape-hatch" : "menu";
    return engine.equals("jsp") ? template + ".jsp" : template;
  }
}
