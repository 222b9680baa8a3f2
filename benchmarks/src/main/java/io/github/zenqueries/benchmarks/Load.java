package io.github.zenqueries.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.ZenPolicy;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;

/**
 * Sends mixed requests from 32 clients to 4 workers, and fails if the guard errs either way or
 * anything leaks.
 */
final class Load {
  private static final int CLIENTS = 32;
  private static final int ROUNDS = 5;
  private static final int ROWS = 3;
  private static final long HEAP_SLACK = 8 << 20;

  private enum Kind {
    CLEAN(200, "clean/menu", "clean/menu.jsp", "json"),
    REFUSED(500, "lazy/menu", "lazy/menu.jsp", "lazy-json"),
    ESCAPE_HATCH(200, "lazy/hatch", "lazy/hatch.jsp"),
    TEMPLATE_ERROR(500, "lazy/broken", "lazy/broken.jsp"),
    CLIENT_ABORT(0, "clean/menu", "clean/menu.jsp", "json");

    final int status;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    final List<String> pages;

    Kind(int status, String... pages) {
      this.status = status;
      this.pages = List.of(pages);
    }
  }

  private final Shop shop;
  private final Map<Kind, LongAdder> sent = new ConcurrentSkipListMap<>();

  private Load(Shop shop) {
    this.shop = shop;
  }

  static void run(int requests) throws InterruptedException, ExecutionException {
    System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    try (Shop shop =
        new Shop(
            true,
            "--server.tomcat.threads.max=4",
            "--server.tomcat.threads.min-spare=4",
            "--spring.datasource.hikari.maximum-pool-size=4",
            "--spring.jpa.properties.hibernate.generate_statistics=true")) {
      Load load = new Load(shop);
      List<Long> heap = new ArrayList<>();
      Random random = new Random(1);
      for (int round = 0; round < ROUNDS; round++) {
        for (Future<?> done :
            clients.invokeAll(
                Stream.generate(() -> load.request(random)).limit(requests / ROUNDS).toList())) {
          done.get();
        }
        heap.add(Memory.heapInUse());
      }
      load.check(heap);
    } finally {
      clients.shutdownNow();
    }
  }

  private Callable<Kind> request(Random random) {
    Kind kind = Kind.values()[random.nextInt(Kind.values().length)];
    String page = kind.pages.get(random.nextInt(kind.pages.size()));
    return () -> {
      sent.computeIfAbsent(kind, key -> new LongAdder()).increment();
      if (kind == Kind.CLIENT_ABORT) {
        abort(page + "/500");
      } else {
        expect("the status of " + page, shop.get(page + "/" + ROWS).status(), kind.status);
      }
      return kind;
    };
  }

  /** Resets the connection once the page has begun to arrive. */
  private void abort(String page) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), shop.port)) {
      socket.setSoLinger(true, 0);
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(("GET /" + page + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
      expect("the first byte of " + page, socket.getInputStream().read(), 'H');
    }
  }

  private void check(List<Long> heap) {
    System.out.println(
        "Requests: "
            + sent
            + "\nHeap after each fifth, KiB: "
            + heap.stream().map(bytes -> bytes >> 10).toList());
    expect(
        "violations reported",
        shop.context.getBean(ZenPolicy.class).sites().stream().mapToLong(SiteCount::count).sum(),
        count(Kind.REFUSED));
    expect(
        "lazy loads that ran",
        shop.context
            .getBean(EntityManagerFactory.class)
            .unwrap(SessionFactory.class)
            .getStatistics()
            .getCollectionLoadCount(),
        ROWS * count(Kind.ESCAPE_HATCH));
    expect(
        "borrowed connections",
        shop.context.getBean(HikariDataSource.class).getHikariPoolMXBean().getActiveConnections(),
        0);
    expect(
        "heap growth in steps of 8 MiB",
        Math.max(0, heap.get(ROUNDS - 1) - heap.get(1)) / HEAP_SLACK,
        0);
    System.out.println(
        "Every status was as expected, no refused query ran, and no connection is borrowed.");
  }

  private long count(Kind kind) {
    return sent.getOrDefault(kind, new LongAdder()).sum();
  }

  private static void expect(String what, long actual, long expected) {
    if (actual != expected) {
      throw new IllegalStateException(
          "Expected " + expected + " for " + what + ", but found " + actual);
    }
  }
}
