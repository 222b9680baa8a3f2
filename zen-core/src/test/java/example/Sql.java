package example;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

public final class Sql {
  private Sql() {}

  public static DataSource h2() {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:plain;DB_CLOSE_DELAY=-1");
    return h2;
  }

  public static void run(DataSource dataSource, String sql) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  public static int items(DataSource dataSource) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery("select count(*) from zen_item")) {
      rows.next();
      return rows.getInt(1);
    }
  }

  public static boolean isRefused(DataSource dataSource) throws SQLException {
    try {
      run(dataSource, "select 1");
      return false;
    } catch (QueriesDisabledException refused) {
      return true;
    }
  }

  /** Runs the task inside a ban that must refuse it. */
  public static Violation refused(Zen.Task<?> task) {
    return assertThrows(QueriesDisabledException.class, () -> Zen.runWithQueriesDisabled(task))
        .getViolation();
  }
}
