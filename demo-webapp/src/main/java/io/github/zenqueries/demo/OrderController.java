package io.github.zenqueries.demo;

import io.github.zenqueries.Zen;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
class OrderController {
  record OrderList(List<Order> orders) {}

  private final Orders repository;

  OrderController(Orders repository) {
    this.repository = repository;
  }

  /**
   * One page under three URLs. application.properties explains the first and batches the second.
   */
  @GetMapping("/orders/{form:explained|batched|prefetched}")
  String list(@PathVariable String form, Model model) {
    List<Order> orders = repository.findByCustomerNotNullOrderById();
    if (form.equals("prefetched")) {
      Zen.prefetch(orders, "customer", "items.pizza.toppings", "items.bakedBy");
    }
    model.addAttribute("orders", orders);
    return "orders";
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
