package io.github.zenqueries.benchmarks;

import com.p6spy.engine.event.JdbcEventListener;
import com.p6spy.engine.spy.P6DataSource;
import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import net.ttddyy.dsproxy.listener.NoOpQueryExecutionListener;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** Gets a connection, prepares, binds, executes, reads two columns of each row, and closes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
// Compiled in the background, some forks get no type profile for the forwarding methods. The
// driver is then not inlined, and each of its calls costs 2 to 3 ns more.
@Fork(value = 3, jvmArgsAppend = "-Xbatch")
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class StatementBenchmark {
  @Param({"idle", "h2"})
  public String driver;

  @Param({"1", "100"})
  public int rows;

  @Param({"raw", "zen", "zen-boot", "p6spy", "datasource-proxy"})
  public String wrapper;

  private DataSource dataSource;

  @Setup
  public void wrap() throws SQLException {
    DataSource raw = driver.equals("idle") ? IdleDriver.withRows(rows) : h2();
    dataSource =
        switch (wrapper) {
          case "zen" -> ZenDataSource.wrap(raw);
          case "zen-boot" -> asBootWrapsIt(raw);
          case "p6spy" -> p6spy(raw);
          case "datasource-proxy" ->
              ProxyDataSourceBuilder.create(raw).listener(new NoOpQueryExecutionListener()).build();
          default -> raw;
        };
  }

  /** The JDBC objects are consumed too, so that the compiler cannot optimise a wrapper away. */
  @Benchmark
  public void select(Blackhole sink) throws SQLException {
    try (Connection connection = dataSource.getConnection();
        PreparedStatement statement =
            connection.prepareStatement("select id, name from pizza where id <= ?")) {
      statement.setInt(1, rows);
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          sink.consume(result.getInt(1));
          sink.consume(result.getString(2));
        }
        sink.consume(result);
      }
      sink.consume(statement);
      sink.consume(connection);
    }
  }

  private static DataSource h2() {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl("jdbc:h2:mem:" + UUID.randomUUID());
    new JdbcTemplate(pool)
        .execute(
            "create table pizza (id int primary key, name varchar) as select x, 'Pizza ' || x from system_range(1, 100)");
    return pool;
  }

  private static DataSource asBootWrapsIt(DataSource raw) {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    context.register(ZenAutoConfiguration.class);
    context.registerBean(DataSource.class, () -> raw);
    context.refresh();
    return context.getBean(DataSource.class);
  }

  private static DataSource p6spy(DataSource raw) {
    JdbcEventListener empty = new JdbcEventListener() {};
    P6DataSource spy = new P6DataSource(raw);
    spy.setJdbcEventListenerFactory(() -> empty);
    return spy;
  }
}
