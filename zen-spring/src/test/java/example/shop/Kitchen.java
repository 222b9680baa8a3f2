package example.shop;

import java.util.concurrent.CompletableFuture;
import org.springframework.scheduling.annotation.Async;
import org.springframework.stereotype.Service;

@Service
public class Kitchen {
  private final Pizzas pizzas;

  Kitchen(Pizzas pizzas) {
    this.pizzas = pizzas;
  }

  public long count() {
    return pizzas.count();
  }

  @Async
  public CompletableFuture<Long> countLater() {
    return CompletableFuture.completedFuture(pizzas.count());
  }
}
