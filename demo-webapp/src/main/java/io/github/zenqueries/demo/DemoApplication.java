package io.github.zenqueries.demo;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The shop. Nothing here sets up zen-queries: the dependency is enough. */
@SpringBootApplication
public class DemoApplication {
  public static void main(String[] arguments) {
    SpringApplication.run(DemoApplication.class, arguments);
  }
}
