package example.probe;

import example.shop.Shop;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/**
 * Runs the shop with eager and then with lazy initialisation. Each run writes two files to the
 * working directory: what it observed without a violation, and what the planted ones gave.
 */
public final class Probe {
  private static final List<String> CLEAN =
      List.of(
          "GET /shop/page text/html",
          "HEAD /shop/page text/html",
          "GET /shop/forward text/html",
          "GET /shop/redirect text/html",
          "GET /shop/page */*",
          "GET /shop/json",
          "GET /shop/entity application/json",
          "GET /shop/async application/json",
          "GET /shop/proxy application/json",
          "GET /shop/rollback application/json",
          "GET /shop/unwrap",
          "GET /shop/failure text/html",
          "GET /shop/failure application/json",
          "GET /shop/missing application/json",
          "POST /shop/json application/json",
          "GET /actuator/health");

  /** More than the pool has connections, so that the last one shows a leak. */
  private static final List<String> PLANTED =
      List.of(
          "GET /planted/page text/html",
          "GET /planted/json application/json",
          "GET /planted/query text/html",
          "GET /planted/query */*",
          "GET /shop/page text/html");

  private Probe() {}

  /** Takes Spring Boot's arguments. */
  public static void main(String[] arguments) throws Exception {
    RecordingDriver.install();
    for (String run : System.getProperty("probe.runs", "eager,lazy").split(",", -1)) {
      System.setProperty("probe.run", run);
      SpringApplication shop = new SpringApplication(Shop.class, Requests.class);
      shop.setMainApplicationClass(Probe.class);
      shop.setLazyInitialization(run.equals("lazy"));
      try (ConfigurableApplicationContext context = shop.run(arguments)) {
        observe(context, run);
        if (Boolean.getBoolean("probe.stay")) {
          Thread.currentThread().join();
        }
      }
      RecordingDriver.take();
    }
  }

  private static void observe(ConfigurableApplicationContext context, String run)
      throws IOException, InterruptedException {
    List<String> clean = new ArrayList<>();
    RecordingDriver.take().forEach(sql -> clean.add("start-up: sql " + sql));
    Environment properties = context.getEnvironment();
    Visitor visitor =
        new Visitor(
            properties.getRequiredProperty("local.server.port", Integer.class),
            context.getBean(Requests.class).finished);
    List<String> requests = new ArrayList<>(CLEAN);
    requests.addAll(List.of(properties.getProperty("requests", String[].class, new String[0])));
    for (String request : requests) {
      clean.addAll(visitor.describe(request));
    }
    clean.addAll(Inventory.meters(context.getBean(MeterRegistry.class)));
    clean.addAll(
        Inventory.beans(context.getBeanFactory(), properties.getProperty("proxied-as", "")));
    Files.write(Path.of(run + "-clean.txt"), clean);

    System.out.println("PLANTED " + run);
    RecordingDriver.take();
    List<String> planted = new ArrayList<>();
    for (String request : PLANTED) {
      planted.addAll(visitor.describe(request));
    }
    planted.addAll(Inventory.meters(context.getBean(MeterRegistry.class)));
    Files.write(Path.of(run + "-planted.txt"), planted);
    System.out.println("DONE " + run);
  }

  /** Counts the requests that the server is done with. */
  static class Requests implements ServletRequestListener {
    private final Semaphore finished = new Semaphore(0);

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
      finished.release();
    }
  }
}
