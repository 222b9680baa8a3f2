package org.springframework.boot.samples;

import io.github.zenqueries.spring.QueriesDisabled;
import java.util.function.Supplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** An application's class whose package looks like a framework's. */
@RestController
public class SampleController {
  /** Stands for a lazy association. */
  public static class Sample {
    private final Supplier<Integer> query;

    Sample(Supplier<Integer> query) {
      this.query = query;
    }

    public Integer getOne() {
      return query.get();
    }
  }

  private final Supplier<Integer> query;

  public SampleController(Supplier<Integer> query) {
    this.query = query;
  }

  @GetMapping("/annotated")
  @QueriesDisabled
  public Integer annotated() {
    return query.get();
  }

  @GetMapping("/sample")
  public Sample sample() {
    return new Sample(query);
  }
}
