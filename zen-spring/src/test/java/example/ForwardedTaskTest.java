package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.shop.Kitchen;
import io.github.zenqueries.Zen;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.View;

/** A wrapped task gets the verdict of the code that wrapped it. */
class ForwardedTaskTest {
  @AutoClose private static final Running shop = new Running(Tasks.class);

  @RestController
  static class Tasks {
    private final Kitchen kitchen;

    Tasks(Kitchen kitchen) {
      this.kitchen = kitchen;
    }

    @GetMapping("/task/controller")
    long countOnAnotherThread() throws Exception {
      Callable<Long> count = kitchen::count;
      FutureTask<Long> task = new FutureTask<>(Zen.wrap(count));
      new Thread(task).start();
      return task.get();
    }

    @GetMapping("/task/view")
    View task() {
      return (model, request, response) -> response.getWriter().print(countOnAnotherThread());
    }
  }

  @Test
  void aControllerBehindAForwardHandsOnNoBan() throws Exception {
    assertThat(shop.clean("/forward?to=/task/controller")).isEqualTo("2");
  }

  @Test
  void aViewHandsOnItsBan() throws Exception {
    assertThat(shop.refused("/task/view").origin().cause()).contains("Kitchen.count");
  }
}
