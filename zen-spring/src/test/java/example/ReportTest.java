package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.shop.Pizzas;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.ZenPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

class ReportTest {
  @Controller
  static class Menus {
    private final Pizzas pizzas;

    Menus(Pizzas pizzas) {
      this.pizzas = pizzas;
    }

    @GetMapping("/report/lunch")
    String lunch(Map<String, Object> model) {
      model.put("pizzas", pizzas.findAll());
      return "menu";
    }

    @GetMapping("/report/dinner")
    String dinner(Map<String, Object> model) {
      return lunch(model);
    }

    @GetMapping("/report/counts/{shop}")
    @ResponseBody
    long counts() {
      long sum = 0;
      for (int i = 0; i < 12; i++) {
        sum += pizzas.count();
      }
      return sum;
    }
  }

  @Test
  void eachEndpointGetsItsOwnMergedFixAndItsRepeats(@TempDir Path folder) throws Exception {
    Path report = folder.resolve("report.html");
    try (Running shop =
        new Running(
            Menus.class,
            "zen.report.location=file:" + report,
            "zen.repeats.mode=log",
            "zen.baseline.record=true",
            "zen.baseline.location=" + folder.resolve("baseline.txt"))) {
      // Without a listener, the second endpoint's violations would borrow the first one's fixes.
      shop.context
          .getBean(ZenPolicy.class)
          .removeViolationListener(shop.context.getBean("heard", ViolationListener.class));
      for (String path : new String[] {"lunch", "dinner", "lunch", "counts/7"}) {
        shop.clean("/report/" + path);
      }
    }
    String prefetch = "<pre>@Prefetch({\"pizzas.cook\", \"pizzas.toppings\"})</pre>";
    assertThat(Files.readString(report).split("<details", -1))
        .satisfiesExactly(
            top -> assertThat(top).contains("<b>3</b> endpoints", "<b>5</b> sites"),
            counts ->
                assertThat(counts)
                    .contains("GET /report/counts/{shop}", "12 times", "ReportTest.java:"),
            dinner ->
                assertThat(dinner)
                    .contains("GET /report/dinner", "Menus.dinner</h2>" + prefetch)
                    .contains("menu.html:4", "menu.html:5", "2 in the baseline")
                    .doesNotContain("lunch"),
            lunch -> assertThat(lunch).contains("Menus.lunch</h2>" + prefetch));
  }
}
