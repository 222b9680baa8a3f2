package io.github.zenqueries.demo;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class KitchenController {
  private final Kitchen kitchen;

  KitchenController(Kitchen kitchen) {
    this.kitchen = kitchen;
  }

  @GetMapping("/kitchen/repeated")
  String repeated(Model model) {
    model.addAttribute("tickets", kitchen.tickets());
    return "kitchen";
  }

  @GetMapping("/kitchen/fixed")
  String fixed(Model model) {
    model.addAttribute("tickets", kitchen.prefetchedTickets());
    return "kitchen";
  }
}
