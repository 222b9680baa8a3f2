package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.lang.reflect.Method;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.postgresql.PGConnection;

@ParameterizedClass
@MethodSource("example.Database#available")
class JdbcTest {
  private static final String INSERT = "insert into zen_item values (2, 'olive')";

  private final Database database;
  private final HikariDataSource pool;
  private final ZenPolicy policy = ZenPolicy.builder().build();
  private final ZenDataSource db;
  private final Connection connection;

  JdbcTest(Database database) throws SQLException {
    this.database = database;
    pool = database.pool();
    db = ZenDataSource.wrap(pool, policy);
    connection = db.getConnection();
  }

  @AfterEach
  void close() throws SQLException {
    connection.close();
    db.close();
    assertThat(pool.isClosed()).isTrue();
  }

  @Test
  void refusesEveryExecuteMethodOfStatementsMadeBeforeTheBan() throws Exception {
    Statement plain = connection.createStatement();
    PreparedStatement prepared = connection.prepareStatement(INSERT);
    plain.addBatch(INSERT);
    prepared.addBatch();
    Map<Class<?>, Object> samples =
        Map.of(
            String.class,
            INSERT,
            int.class,
            Statement.NO_GENERATED_KEYS,
            int[].class,
            new int[] {1},
            String[].class,
            new String[] {"id"});
    List<Method> methods =
        Stream.of(PreparedStatement.class.getMethods())
            .filter(method -> method.getName().startsWith("execute"))
            .toList();
    assertThat(methods).hasSize(19);
    for (Method method : methods) {
      Object[] arguments = Stream.of(method.getParameterTypes()).map(samples::get).toArray();
      for (Statement target :
          method.getDeclaringClass() == Statement.class
              ? List.of(plain, prepared)
              : List.of(prepared)) {
        assertThatThrownBy(
                () -> Zen.runWithQueriesDisabled(() -> method.invoke(target, arguments)),
                method.toString())
            .cause()
            .isInstanceOfSatisfying(
                QueriesDisabledException.class, e -> assertThat(e.getSql()).isEqualTo(INSERT));
      }
    }
    assertThat(Sql.items(pool)).isEqualTo(1);
    assertThat(prepared.executeBatch()).hasSize(1);
    assertThat(Sql.items(pool)).isEqualTo(2);
  }

  @Test
  void refusesCalls() throws SQLException {
    String sql =
        switch (database) {
          case H2 -> "{call abs(1)}";
          case POSTGRESQL -> "{call version()}";
          case MARIADB -> "{call sys.table_exists('a', 'b', @found)}";
        };
    CallableStatement call = connection.prepareCall(sql);
    assertThat(Sql.refused(call::execute).sql()).isEqualTo(sql);
    assertThat(call.getConnection()).isSameAs(connection);
  }

  @Test
  void refusesRowChangesButNotReadingAnOpenResult() throws SQLException {
    ResultSet rows =
        connection
            .createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_UPDATABLE)
            .executeQuery("select id, name from zen_item");
    assertThat(Zen.callWithQueriesDisabled(() -> rows.next() ? rows.getString(2) : null))
        .isEqualTo("basil");
    rows.updateString(2, "mint");
    assertThat(Sql.refused(rows::updateRow).sql()).startsWith("update");
    assertThat(Sql.refused(rows::insertRow).sql()).startsWith("insert");
    assertThat(Sql.refused(rows::deleteRow).sql()).startsWith("delete");
    assertThat(Sql.refused(rows::refreshRow).sql()).startsWith("select");
    assertThat(Sql.items(pool)).isEqualTo(1);
    rows.deleteRow();
    assertThat(Sql.items(pool)).isZero();
  }

  @Test
  void aTransactionSurvivesARefusalAndEndsInsideTheBan() throws SQLException {
    connection.setAutoCommit(false);
    Statement statement = connection.createStatement();
    statement.execute(INSERT);
    Sql.refused(() -> statement.execute("delete from zen_item"));
    try (var ban = Zen.queriesDisabled()) {
      statement.close();
      connection.commit();
      connection.rollback();
      connection.close();
    }
    assertThat(Sql.items(pool)).isEqualTo(2);
  }

  @Test
  void backReferencesReturnTheWrapper() throws SQLException {
    PreparedStatement insert = connection.prepareStatement(INSERT, Statement.RETURN_GENERATED_KEYS);
    insert.execute();
    assertThat(insert.getConnection()).isSameAs(connection);
    assertThat(insert.getGeneratedKeys().getStatement()).isSameAs(insert);
    Statement select = connection.createStatement();
    assertThat(select.executeQuery("select 1").getStatement()).isSameAs(select);
    assertThat(connection.getMetaData().getConnection()).isSameAs(connection);
    Statement behindMetaData = connection.getMetaData().getTableTypes().getStatement();
    assertThat(behindMetaData == null ? connection : behindMetaData.getConnection())
        .isSameAs(connection);
  }

  @Test
  void objectMethodsWorkAfterClose() throws SQLException {
    PreparedStatement statement = connection.prepareStatement("select 1");
    List<Object> wrappers =
        List.of(db, connection, statement, statement.executeQuery(), connection.getMetaData());
    Set<Object> set = new HashSet<>(wrappers);
    connection.close();
    assertThat(set).hasSize(5).containsAll(wrappers);
    assertThat(wrappers).allSatisfy(wrapper -> assertThat(wrapper.toString()).isNotBlank());
  }

  @Test
  void unwrapsThroughSeveralLayers() throws SQLException {
    Class<?> vendor =
        switch (database) {
          case H2 -> org.h2.jdbc.JdbcConnection.class;
          case POSTGRESQL -> PGConnection.class;
          case MARIADB -> org.mariadb.jdbc.Connection.class;
        };
    DataSource twice = ZenDataSource.wrap(db, policy);
    try (Connection layered = twice.getConnection()) {
      assertThat(layered.isWrapperFor(vendor)).isTrue();
      assertThat(layered.unwrap(vendor)).isInstanceOf(vendor);
      assertThat(layered.unwrap(Connection.class)).isInstanceOf(vendor);
      assertThat(layered.createStatement().unwrap(Statement.class).getConnection())
          .isInstanceOf(vendor);
      assertThat(layered.isWrapperFor(List.class)).isFalse();
      assertThrows(SQLException.class, () -> layered.unwrap(List.class));
    }
    assertThat(twice.unwrap(HikariDataSource.class)).isSameAs(pool);
    assertThat(twice.unwrap(DataSource.class)).isSameAs(twice);
  }

  @Test
  void wrappedTwiceAStatementIsSeenOnce() throws SQLException {
    DataSource twice = ZenDataSource.wrap(db, policy, "outer");
    try (var capture = Zen.capture()) {
      Sql.items(twice);
      Sql.refused(() -> Sql.items(twice));
      assertThat(capture.queries())
          .singleElement()
          .satisfies(
              query -> assertThat(query.dataSources()).containsExactly("outer", "dataSource"));
    }
    assertThat(policy.sites()).singleElement().extracting(SiteCount::count).isEqualTo(1L);
  }

  @Test
  void refusalsDoNotExhaustThePool() throws SQLException {
    for (int i = 0; i < 10; i++) {
      Sql.refused(() -> Sql.items(db));
    }
    assertThat(pool.getHikariPoolMXBean().getActiveConnections()).isEqualTo(1);
    assertThat(Sql.items(db)).isEqualTo(1);
  }

  @Test
  void boundValuesReachCapturesButNoViolationOrLog() throws SQLException {
    PreparedStatement select =
        connection.prepareStatement("select id from zen_item where name = ?");
    try (var log = new LogLines();
        var capture = Zen.capture()) {
      select.setString(1, "s3cret");
      Violation violation = Sql.refused(select::executeQuery);
      select.executeQuery();
      assertThat(log.lines).containsExactly(violation.toString());
      assertThat(violation + " " + policy.sites()).contains("name = ?").doesNotContain("s3cret");
      assertThat(capture.queries().get(0).parameters()).containsExactly("s3cret");
    }
  }

  @Test
  void aBatchIsOneExecution() throws SQLException {
    PreparedStatement insert =
        connection.prepareStatement(
            "insert into zen_item values (?, null)", Statement.RETURN_GENERATED_KEYS);
    try (var capture = Zen.capture()) {
      for (int id = 2; id <= 5; id++) {
        insert.setInt(1, id);
        insert.addBatch();
        if (id == 2) {
          insert.clearBatch();
        }
      }
      insert.executeBatch();
      insert.getGeneratedKeys();
      insert.executeBatch();
      assertThat(capture.queries())
          .singleElement()
          .satisfies(
              batch -> {
                assertThat(batch.batchSize()).isEqualTo(3);
                assertThat(batch.batchParameters())
                    .containsExactly(List.of(3), List.of(4), List.of(5));
              });
    }
  }

  @Test
  void aFailureReachesTheCallerAndTheCapture() {
    try (var capture = Zen.capture()) {
      SQLException thrown =
          assertThrows(SQLException.class, () -> Sql.run(db, "select * from zen_missing"));
      assertThat(capture.queries().get(0).failure()).containsSame(thrown);
    }
  }
}
