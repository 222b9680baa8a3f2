package io.github.zenqueries.demo;

import io.github.zenqueries.Zen;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An N+1 that no ban sees, because it is over before the view begins. */
@Service
class Kitchen {
  record Ticket(long order, int pizzas) {}

  private final Orders repository;

  Kitchen(Orders repository) {
    this.repository = repository;
  }

  @Transactional(readOnly = true)
  public List<Ticket> tickets() {
    List<Order> orders = repository.findByCustomerNotNullOrderById();
    return orders.stream().map(Kitchen::ticket).toList();
  }

  /** The same, with the fix that the error page gives. */
  @Transactional(readOnly = true)
  public List<Ticket> prefetchedTickets() {
    List<Order> orders = repository.findByCustomerNotNullOrderById();
    Zen.prefetch(orders, "items");
    return orders.stream().map(Kitchen::ticket).toList();
  }

  private static Ticket ticket(Order order) {
    return new Ticket(order.getId(), order.getItems().size());
  }
}
