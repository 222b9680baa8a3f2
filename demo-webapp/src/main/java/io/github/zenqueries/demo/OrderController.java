package io.github.zenqueries.demo;

import io.github.zenqueries.spring.Prefetch;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class OrderController {
  record OrderList(List<Order> orders) {}

  private final Orders repository;

  OrderController(Orders repository) {
    this.repository = repository;
  }

  /** application.properties explains the first of these URLs, and batches the second. */
  @GetMapping({"/orders/explained", "/orders/batched"})
  String list(Model model) {
    model.addAttribute("orders", repository.findByCustomerNotNullOrderById());
    return "orders";
  }

  /** The same page, with the line that explain mode prints. */
  @Prefetch({"orders.customer", "orders.items.pizza.toppings", "orders.items.bakedBy"})
  @GetMapping("/orders/prefetched")
  String prefetched(Model model) {
    return list(model);
  }

  @GetMapping("/orders/refused")
  @ResponseBody
  OrderList refused() {
    return new OrderList(repository.findWithItemsByCustomerNullOrderById());
  }

  @GetMapping("/orders/fixed")
  @ResponseBody
  OrderList fixed() {
    return new OrderList(repository.findWithCooksByCustomerNullOrderById());
  }
}
