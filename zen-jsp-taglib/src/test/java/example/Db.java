package example;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import io.github.zenqueries.Mode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** What the pages query with {@code ${db.one}}. */
public final class Db {
  final List<Violation> violations = new CopyOnWriteArrayList<>();
  private final DataSource dataSource;

  Db() {
    this(ZenPolicy.builder().mode("/old/**", Mode.LOG).build());
  }

  Db(ZenPolicy policy) {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:");
    policy.addViolationListener(violations::add);
    dataSource = ZenDataSource.wrap(h2, policy);
  }

  /** A lazy load whose association is named only if the expression mentions it. */
  public int getCook() throws SQLException {
    Adapter mapper =
        new Adapter() {
          @Override
          public void describe(Description description) {
            description.lazyLoad("Cook", List.of("Pizza.cook", "Review.author"), false);
          }
        };
    try (Scope loading = mapper.enter()) {
      return getOne();
    }
  }

  public DataSource getDataSource() {
    return dataSource;
  }

  public int getOne() throws SQLException {
    try (Connection connection = dataSource.getConnection();
        ResultSet rows = connection.createStatement().executeQuery("select 1")) {
      rows.next();
      return rows.getInt(1);
    }
  }
}
