package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A process that gets SIGTERM still saves its baseline, and names the stale entries. */
@DisabledOnOs(OS.WINDOWS)
class ShutdownTest {
  /** More than are saved one by one. */
  private static final int SITES = 230;

  static final class Application {
    private Application() {}

    public static void main(String[] arguments) throws Exception {
      ZenPolicy policy =
          ZenPolicy.builder().baseline(Baseline.record(Path.of(arguments[0]))).build();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> closeAfterTheLogging(policy)));
      JdbcDataSource h2 = new JdbcDataSource();
      h2.setURL("jdbc:h2:mem:");
      try (Connection connection = ZenDataSource.wrap(h2, policy).getConnection();
          Statement statement = connection.createStatement();
          Scope ban = Zen.queriesDisabled()) {
        for (int i = 0; i < SITES; i++) {
          statement.execute("select 1 as column" + i);
        }
      }
      System.out.println("ready");
      Thread.sleep(60_000);
    }

    private static void closeAfterTheLogging(ZenPolicy policy) {
      while (Logger.getLogger("").getHandlers().length > 0) {
        Thread.onSpinWait();
      }
      policy.close();
    }
  }

  @Test
  void theStaleEntriesAreLoggedAndTheRecordingIsComplete(@TempDir Path folder) throws Exception {
    Path baseline = folder.resolve("baseline.txt");
    Path log = folder.resolve("log.txt");
    Files.writeString(baseline, "zen-queries baseline 1\ngone.html -> Pizza.toppings\n");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Application.class.getName(),
                baseline.toString())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(process.inputReader().readLine()).isEqualTo("ready");
      process.destroy();
      assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(log).content().containsOnlyOnce("Stale entries").contains("gone.html");
    assertThat(Files.readAllLines(baseline))
        .filteredOn(line -> line.contains("column"))
        .hasSize(SITES);
  }
}
