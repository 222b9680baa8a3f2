package io.github.zenqueries.benchmarks;

import io.github.zenqueries.Mode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Objects;

/** Logs a million violations, each with its own SQL and URL, and prints the heap on the way. */
final class Memory {
  private Memory() {}

  static void print() throws SQLException {
    java.util.logging.LogManager.getLogManager().reset();
    ZenPolicy policy = ZenPolicy.builder().mode("/old/**", Mode.LOG).build();
    try (Connection connection =
        ZenDataSource.wrap(IdleDriver.withRows(1), policy).getConnection()) {
      System.out.println("| Violations | Sites kept | Dropped | Heap, KiB |");
      for (int n = 1; n <= 1_000_000; n++) {
        try (Scope route = Zen.route("/old/" + n);
            Scope ban = Zen.queriesDisabled();
            PreparedStatement statement =
                Objects.requireNonNull(connection).prepareStatement("select * from table_" + n)) {
          statement.execute();
        }
        if (n == 1 || n == 10_000 || n == 100_000 || n == 1_000_000) {
          System.out.printf(
              Locale.ROOT,
              "| %d | %d | %d | %d |%n",
              n,
              policy.sites().size(),
              policy.dropped(),
              heapInUse() >> 10);
        }
      }
    }
  }

  static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
