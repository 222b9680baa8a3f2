package example.datasource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.util.UUID;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** DataSources to test with, and what must hold for a guarded one. */
public final class Fixtures {
  private Fixtures() {}

  static ApplicationContextRunner runner() {
    return new ApplicationContextRunner()
        .withConfiguration(
            AutoConfigurations.of(ZenAutoConfiguration.class, DataSourceAutoConfiguration.class));
  }

  /** A new database, which outlives its connections. */
  static String url() {
    return "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
  }

  /** Of a final class. */
  public static JdbcDataSource h2() {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL(url());
    return h2;
  }

  static HikariDataSource pool() {
    HikariDataSource pool = new HikariDataSource();
    pool.setDataSource(h2());
    pool.setMinimumIdle(0);
    return pool;
  }

  /** One execution is seen once, and refused inside a ban. */
  static void assertGuarded(DataSource dataSource) {
    JdbcTemplate jdbc = new JdbcTemplate(dataSource);
    try (var capture = Zen.capture()) {
      jdbc.execute("select 1");
      assertThat(capture.count()).isEqualTo(1);
    }
    assertThrows(
        QueriesDisabledException.class,
        () -> Zen.runWithQueriesDisabled(() -> jdbc.execute("select 1")));
  }

  /** A transaction on the one takes back what was written through the other. */
  static void assertRollsBack(DataSource transactions, DataSource statements) {
    JdbcTemplate jdbc = new JdbcTemplate(statements);
    jdbc.execute("create table if not exists undone (n int)");
    new TransactionTemplate(new DataSourceTransactionManager(transactions))
        .executeWithoutResult(
            status -> {
              jdbc.update("insert into undone values (1)");
              status.setRollbackOnly();
            });
    assertThat(jdbc.queryForList("select n from undone")).isEmpty();
  }
}
