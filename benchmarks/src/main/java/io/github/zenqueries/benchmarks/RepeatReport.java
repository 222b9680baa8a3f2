package io.github.zenqueries.benchmarks;

import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;

/** What watching a request for repeats costs, in time on PostgreSQL and in memory. */
final class RepeatReport {
  private static final List<String> PAGES =
      List.of("twenty-different", "thousand-queries", "thousand-lazy-loads");

  /** Twelve full pools would take all of the server's connections. */
  private static final String ONE_CONNECTION = "--spring.datasource.hikari.maximum-pool-size=1";

  private RepeatReport() {}

  static void print() throws Exception {
    printTimes();
    System.out.println("| Statements of one request | Heap after 1, KiB | 10,000 | 1,000,000 |");
    printHeap("alike", n -> "select * from box where id = ?");
    printHeap("different", n -> "select * from table_" + n + " where id = ?");
  }

  private static void printTimes() throws Exception {
    LoadingReport.createBooks();
    try (Chain log =
            new Chain(
                () -> LoadingReport.bookshop(true, "--zen.repeats.mode=log", ONE_CONNECTION));
        Chain off = new Chain(() -> LoadingReport.bookshop(true, ONE_CONNECTION));
        Chain without = new Chain(() -> LoadingReport.bookshop(false, ONE_CONNECTION));
        Chain control = new Chain(() -> LoadingReport.bookshop(false, ONE_CONNECTION))) {
      Map<String, Race> races = new LinkedHashMap<>();
      for (String page : PAGES) {
        races.put(
            page,
            new Race()
                .add("log", () -> log.body(page))
                .add("off", () -> off.body(page))
                .add("without", () -> without.body(page))
                .add("control", () -> control.body(page)));
      }
      for (int turn = 0; turn < 3; turn++) {
        for (Race race : races.values()) {
          race.warmUp(Duration.ofSeconds(6));
        }
      }
      System.out.println("| Request | Rounds | Without, ms | Off | Log | Control |");
      for (Map.Entry<String, Race> entry : races.entrySet()) {
        Race race = entry.getValue();
        race.measure(Duration.ofSeconds(20));
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.2f | %s | %s | %s |%n",
            entry.getKey(),
            race.rounds(),
            race.millis("without"),
            race.ratio("off", "without"),
            race.ratio("log", "without"),
            race.ratio("control", "without"));
      }
    }
  }

  private static void printHeap(String name, IntFunction<String> sql) throws SQLException {
    ZenPolicy policy = ZenPolicy.builder().repeatsMode(RepeatsMode.LOG).build();
    System.out.print("| All " + name + " |");
    try (Connection connection =
            ZenDataSource.wrap(IdleDriver.withRows(1), policy).getConnection();
        Scope request = Zen.route("/")) {
      for (int n = 1; n <= 1_000_000; n++) {
        try (PreparedStatement statement =
            Objects.requireNonNull(connection).prepareStatement(sql.apply(n))) {
          statement.setInt(1, n);
          statement.execute();
        }
        if (n == 1 || n == 10_000 || n == 1_000_000) {
          System.out.print(" " + (Memory.heapInUse() >> 10) + " |");
        }
      }
    }
    System.out.println();
  }
}
