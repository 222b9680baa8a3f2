package io.github.zenqueries.benchmarks;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Races the ways to load five lazy steps, on PostgreSQL. It replaces the schema zen_benchmarks. */
final class LoadingReport {
  private static final List<Integer> ROOTS = List.of(200, 2_000);

  private LoadingReport() {}

  /** In plain code, each way with a session of its own. */
  static void printWays() throws Exception {
    createBooks();
    try (Shop shop = bookshop(true);
        Shop tuned =
            bookshop(true, "--spring.jpa.properties.hibernate.default_batch_fetch_size=100")) {
      System.out.println(
          "| Roots | Way | Rounds | Statements | ms | To hand-written | To join fetch | MiB |");
      for (int roots : ROOTS) {
        Race race = new Race();
        Map<LoadingWay, Long> statements = new EnumMap<>(LoadingWay.class);
        for (LoadingWay way : LoadingWay.values()) {
          Callable<Long> task = task(way.name().startsWith("BATCH") ? tuned : shop, way, roots);
          race.add(way.name(), task);
          statements.put(way, statements(task));
        }
        if (roots == 200) {
          race.warmUp(Duration.ofSeconds(25));
        }
        race.measure(Duration.ofSeconds(10));
        for (LoadingWay way : LoadingWay.values()) {
          System.out.printf(
              Locale.ROOT,
              "| %d | %s | %d | %d | %.1f | %s | %s | %.1f |%n",
              roots,
              way,
              race.rounds(),
              statements.get(way),
              race.millis(way.name()),
              race.ratio(way.name(), LoadingWay.HAND_WRITTEN.name()),
              race.ratio(way.name(), LoadingWay.JOIN_FETCH.name()),
              race.mebibytes(way.name()));
        }
        printDuel(shop, roots);
      }
    }
  }

  /** The slow ways leave too few rounds to tell these two apart. */
  private static void printDuel(Shop shop, int roots) throws Exception {
    Race duel =
        new Race()
            .add("prefetch", task(shop, LoadingWay.PREFETCH, roots))
            .add("by hand", task(shop, LoadingWay.HAND_WRITTEN, roots));
    duel.measure(Duration.ofSeconds(roots == 200 ? 5 : 15));
    System.out.printf(
        "| %d | PREFETCH against HAND_WRITTEN alone | %d | | | %s | | |%n",
        roots, duel.rounds(), duel.ratio("prefetch", "by hand"));
  }

  /** As pages: log mode with batching, and prefetching, against no library and each other. */
  static void printPages() throws Exception {
    record Page(String path, Race race, long statements) {}
    createBooks();
    try (Shop with = bookshop(true, "--zen.batch.enabled=true");
        Shop without = bookshop(false)) {
      List<Page> pages = new ArrayList<>();
      for (int roots : ROOTS) {
        for (String view : List.of("books", "books.jsp")) {
          String path = "logged/books/" + view + "/" + roots;
          Race race =
              new Race()
                  .add("batched", () -> with.body(path))
                  .add("prefetched", () -> with.body(path + "?prefetch=true"))
                  .add("without", () -> without.body(path));
          pages.add(new Page(path, race, statements(() -> with.body(path))));
        }
      }
      for (int turn = 0; turn < 4; turn++) {
        pages.get(turn % 2).race().warmUp(Duration.ofSeconds(10));
      }
      System.out.println(
          "| Page | Rounds | Without, ms | Batched, ms | Ratio | Statements | MiB | Prefetched, ms | Ratio | Batched to prefetched |");
      for (Page page : pages) {
        Race race = page.race();
        race.measure(Duration.ofSeconds(15));
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.1f | %.1f | %s | %d | %.1f | %.1f | %s | %s |%n",
            page.path(),
            race.rounds(),
            race.millis("without"),
            race.millis("batched"),
            race.ratio("batched", "without"),
            page.statements(),
            race.mebibytes("batched"),
            race.millis("prefetched"),
            race.ratio("prefetched", "without"),
            race.ratio("batched", "prefetched"));
      }
    }
  }

  private static Callable<Long> task(Shop shop, LoadingWay way, int roots) {
    EntityManagerFactory factory = shop.context.getBean(EntityManagerFactory.class);
    return () -> {
      try (EntityManager manager = factory.createEntityManager()) {
        return LoadingWay.read(way.load(manager, roots));
      }
    };
  }

  private static long statements(Callable<?> task) throws Exception {
    try (QueryCapture capture = Zen.captureAllThreads()) {
      task.call();
      return capture.count();
    }
  }

  static Shop bookshop(boolean withLibrary, String... arguments) {
    Stream<String> database =
        Stream.of(
            "--spring.datasource.url=" + url(), "--spring.datasource.hikari.schema=zen_benchmarks");
    return new Shop(
        withLibrary, Stream.concat(database, Stream.of(arguments)).toArray(String[]::new));
  }

  static void createBooks() throws SQLException {
    try (Connection connection = DriverManager.getConnection(url())) {
      ScriptUtils.executeSqlScript(connection, new ClassPathResource("books.sql"));
    }
  }

  private static String url() {
    return Objects.requireNonNull(
        System.getenv("ZEN_POSTGRESQL_URL"), "Set ZEN_POSTGRESQL_URL to a JDBC URL of PostgreSQL");
  }
}
