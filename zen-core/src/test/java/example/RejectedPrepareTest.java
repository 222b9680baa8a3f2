package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** H2 rejects bad SQL when it is prepared, where other databases wait until it is executed. */
class RejectedPrepareTest {
  private static final String BAD = "select * from zen_missing where id = ?";

  private final ZenPolicy policy = ZenPolicy.builder().build();
  private final DataSource pool = ZenDataSource.wrap(Sql.h2(), policy, "pool");

  @Test
  void everyWayToPrepareRecordsTheStatementWithItsError() throws SQLException {
    int type = ResultSet.TYPE_FORWARD_ONLY;
    int concurrency = ResultSet.CONCUR_READ_ONLY;
    int holdability = ResultSet.CLOSE_CURSORS_AT_COMMIT;
    try (Connection connection = pool.getConnection()) {
      for (Executable prepare :
          List.<Executable>of(
              () -> connection.prepareStatement(BAD),
              () -> connection.prepareStatement(BAD, Statement.RETURN_GENERATED_KEYS),
              () -> connection.prepareStatement(BAD, new int[] {1}),
              () -> connection.prepareStatement(BAD, new String[] {"id"}),
              () -> connection.prepareStatement(BAD, type, concurrency),
              () -> connection.prepareStatement(BAD, type, concurrency, holdability),
              () -> connection.prepareCall(BAD),
              () -> connection.prepareCall(BAD, type, concurrency),
              () -> connection.prepareCall(BAD, type, concurrency, holdability))) {
        try (var capture = Zen.capture()) {
          SQLException thrown = assertThrows(SQLException.class, prepare);

          assertThat(capture.queries())
              .singleElement()
              .satisfies(
                  query -> {
                    assertThat(query.sql()).isEqualTo(BAD);
                    assertThat(query.failure()).containsSame(thrown);
                    assertThat(query.origin().cause()).contains("RejectedPrepareTest");
                  });
        }
      }
    }
  }

  @Test
  void throughTwoGuardsItIsSeenOnce() throws SQLException {
    DataSource router = ZenDataSource.wrap(pool, ZenPolicy.builder().build(), "router");
    try (Connection connection = router.getConnection();
        var capture = Zen.capture()) {
      assertThrows(SQLException.class, () -> connection.prepareStatement(BAD));

      assertThat(capture.count()).isOne();
      assertThat(capture.queries().get(0).dataSources()).containsExactly("router", "pool");
    }
  }

  @Test
  void preparingIsStillNeitherRefusedNorCounted() throws SQLException {
    try (Connection connection = pool.getConnection();
        var capture = Zen.capture();
        var ban = Zen.queriesDisabled()) {
      connection.prepareStatement("select 1").close();
      assertThat(capture.count()).isZero();

      assertThrows(SQLException.class, () -> connection.prepareStatement(BAD));
    }
  }
}
