package io.github.zenqueries.demo;

import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OrderController {
  record OrderList(List<Order> orders) {}

  private final Orders orders;

  OrderController(Orders orders) {
    this.orders = orders;
  }

  @GetMapping("/orders/refused")
  OrderList refused() {
    return new OrderList(orders.findWithItemsByOrderById());
  }

  @GetMapping("/orders/fixed")
  OrderList fixed() {
    return new OrderList(orders.findWithCooksByOrderById());
  }
}
