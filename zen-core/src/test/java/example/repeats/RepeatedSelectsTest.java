package example.repeats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import example.LogLines;
import example.Sql;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a request's own selects must look like to be a repeat, and what then becomes of it. */
class RepeatedSelectsTest {
  private final DataSource h2 = Sql.h2();
  private final List<Violation> heard = new CopyOnWriteArrayList<>();
  private ZenPolicy policy;
  private Lookups lookups;

  record Lookups(DataSource db) {
    void stock(int id) {
      send("select id from bag where id = ?", id);
    }

    void send(String sql, Object... values) {
      try (Connection connection = db.getConnection();
          PreparedStatement statement = connection.prepareStatement(sql)) {
        for (int i = 0; i < values.length; i++) {
          statement.setObject(i + 1, values[i]);
        }
        statement.execute();
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @BeforeEach
  void logRepeats() throws SQLException {
    Sql.run(
        h2, "create table if not exists bag (id int, size int); create sequence if not exists ids");
    use(ZenPolicy.builder().repeatsMode(RepeatsMode.LOG));
  }

  private void use(ZenPolicy.Builder builder) {
    policy = builder.build();
    policy.addViolationListener(heard::add);
    lookups = new Lookups(ZenDataSource.wrap(h2, policy));
  }

  private List<Violation> request(Runnable work) {
    heard.clear();
    try (Scope request = Zen.route("/boxes/secret")) {
      work.run();
    }
    return heard;
  }

  private void loop(int rows) {
    for (int id = 1; id <= rows; id++) {
      lookups.stock(id);
    }
  }

  @Test
  void aLoopIsExplainedOnceWithItsCountAndLine() {
    try (var log = new LogLines()) {
      request(() -> loop(12));
      request(() -> loop(12));

      assertThat(log.lines)
          .singleElement()
          .asString()
          .startsWith("Repeated 12 times in example.repeats.RepeatedSelectsTest$Lookups.send")
          .containsSubsequence(
              "cause       query by Lookups.send",
              "at          Lookups.send(RepeatedSelectsTest.java:",
              "called by Lookups.stock(",
              "sql         select id from bag where id = ?",
              "fix         in Lookups.send: select all the rows at once")
          .doesNotContain("secret");
    }
    assertThat(policy.sites())
        .singleElement()
        .satisfies(site -> assertThat(site.count()).isEqualTo(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | select 1 from bag where id = %s                                  | 1; 2; 3
      false | select 1 from bag where id = %s                                  | 1; 2
      true  | select 1 from bag where id = %s                                  | 1; 1; 1
      true  | set @a = 1; select 1 from bag where id = %s; set @a = 2          | 1; 2; 3
      true  | with few as (select id from bag) select * from few where id = %s | 1; 2; 3
      true  | select 1 from bag where id in (%s)                               | 1; 2; 3
      true  | select 1 from bag where id in (%s)                               | 1,2; 1,2; 1,2
      true  | select 1 from bag where id in (%s)                               | 1,2; 3,4,5; 6; 7,8,9
      true  | select 1 from bag where id = %s and size in (8, 9)               | 1; 2; 3
      false | select 1 from bag where id in (%s)                               | 1,2,3; 4,5,6; 7,8,9; 10
      false | select 1 from bag where (id, size) in (%s)                       | (1,2),(3,4); (5,6),(7,8); (9,1)
      false | select 1 from bag order by id limit 2 offset %s                  | 0; 2; 4; 6
      false | select 1 from bag where id > %s order by id limit 2              | 0; 2; 4; 6
      false | select 1 from bag where (size, id) > (%s) order by size, id limit 2 | 1,1; 1,3; 2,5; 2,9
      false | select 1 from bag where size > %1$s or (size = %1$s and id > 0) order by size, id fetch first 2 rows only | 1; 2; 3
      false | select 1 from (select row_number() over () n from bag) where n between %s | 1 and 2; 3 and 4; 5 and 6
      true  | select 1 from bag where size = %s and id > 0 order by id limit 2 | 1; 2; 3
      true  | select 1 from bag where id > %s                                  | 1; 2; 3
      true  | select 1 from bag order by id limit 2 offset %s                  | 0; 0; 0
      false | update bag set size = 1 where id = %s                            | 1; 2; 3
      false | select * from old table (delete from bag where id = %s)          | 1; 2; 3
      false | select next value for ids + %s                                   | 0; 0; 0
      """)
  void pagesChunksWritesAndIdsAreNoRepeats(boolean repeat, String sql, String values) {
    assertThat(
            request(
                () ->
                    Stream.of(values.split("; "))
                        .forEach(each -> lookups.send(sql.formatted(each)))))
        .hasSize(repeat ? 1 : 0);
  }

  @Test
  void boundValuesTellPagesFromALoopToo() {
    String sql = "select 1 from bag where size = ? and id > ? order by id limit ?";

    assertThat(request(() -> Stream.of(0, 2, 4).forEach(n -> lookups.send(sql, 7, n, 2))))
        .isEmpty();
    assertThat(request(() -> Stream.of(0, 2, 4).forEach(n -> lookups.send(sql, n, 0, 2))))
        .hasSize(1);
  }

  @Test
  void threeLinesAreNoLoopButARecursionIs() {
    Runnable threeLines =
        () -> {
          lookups.stock(1);
          lookups.stock(2);
          lookups.stock(3);
        };

    assertThat(request(threeLines)).isEmpty();
    assertThat(request(() -> descend(4))).hasSize(1);
  }

  private void descend(int depth) {
    lookups.stock(depth);
    if (depth > 1) {
      descend(depth - 1);
    }
  }

  @Test
  void theThresholdCanBeSetAndEachRequestCountsAlone() {
    use(ZenPolicy.builder().repeatsMode(RepeatsMode.LOG).repeatsThreshold(2));

    assertThat(request(() -> loop(1))).isEmpty();
    assertThat(request(() -> loop(1))).isEmpty();
    assertThat(request(() -> loop(2))).hasSize(1);
    assertThatIllegalArgumentException().isThrownBy(() -> ZenPolicy.builder().repeatsThreshold(1));
  }

  @Test
  void nothingIsWatchedByDefaultOrOutsideARequest() {
    loop(5);
    assertThat(heard).isEmpty();

    use(ZenPolicy.builder());
    assertThat(request(() -> loop(5))).isEmpty();
  }

  @Test
  void aLongLoopIsCountedInFull() {
    assertThat(request(() -> loop(1_000))).extracting(Violation::repeats).containsExactly(1_000L);
  }

  @Test
  void whatABanHasReportedIsNotReportedAgainButWhatItAllowsCounts() {
    use(ZenPolicy.builder().repeatsMode(RepeatsMode.LOG).mode(Mode.LOG));
    assertThat(request(() -> Zen.runWithQueriesDisabled(() -> loop(3))))
        .extracting(Violation::repeats)
        .containsExactly(0L, 0L, 0L);

    use(ZenPolicy.builder().repeatsMode(RepeatsMode.LOG).allow(Lookups.class.getName()));
    assertThat(request(() -> Zen.runWithQueriesDisabled(() -> loop(3))))
        .extracting(Violation::repeats)
        .containsExactly(3L);
  }

  @Test
  void theEscapeHatchExemptsARepeat() {
    assertThat(request(() -> Zen.runWithQueriesDangerouslyEnabled(() -> loop(3)))).isEmpty();
  }

  @Test
  void aWrappedTaskCountsEvenIfItOutlivesItsRequest() {
    Runnable[] late = new Runnable[1];

    assertThat(request(() -> CompletableFuture.runAsync(() -> loop(3)).join())).isEmpty();
    assertThat(request(() -> CompletableFuture.runAsync(Zen.wrap(() -> loop(3))).join()))
        .hasSize(1);
    assertThat(request(() -> late[0] = Zen.wrap(() -> loop(3)))).isEmpty();
    CompletableFuture.runAsync(late[0]).join();
    assertThat(heard).hasSize(1);
  }

  @Test
  void throwModeFailsTheRequestOnlyAtItsEnd() {
    use(ZenPolicy.builder().repeatsMode(RepeatsMode.THROW));

    QueriesDisabledException refusal =
        assertThrows(QueriesDisabledException.class, () -> request(() -> loop(7)));

    assertThat(refusal).hasMessageStartingWith("Repeated 7 times");
    assertThat(heard).extracting(Violation::outcome).containsExactly(Violation.Outcome.REFUSED);
    assertThat(request(() -> loop(2))).isEmpty();
  }

  @Test
  void aRecordedBaselineAdmitsItsRepeatAndNoOther(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("baseline.txt");
    use(ZenPolicy.builder().repeatsMode(RepeatsMode.THROW).baseline(Baseline.record(file)));
    request(() -> loop(3));
    policy.close();

    try (var stored = Files.newInputStream(file)) {
      use(
          ZenPolicy.builder()
              .repeatsMode(RepeatsMode.THROW)
              .baseline(Baseline.read(stored, "file")));
    }

    assertThat(file)
        .content()
        .contains("zen-queries baseline 1", "-> repeated query by example.repeats.");
    assertThat(request(() -> loop(9)))
        .extracting(Violation::outcome)
        .containsExactly(Violation.Outcome.BASELINED);
    assertThat(policy.staleSites()).isEmpty();
    assertThrows(QueriesDisabledException.class, () -> request(this::anotherLoop));
  }

  private void anotherLoop() {
    for (int i = 0; i < 3; i++) {
      try (Connection connection = lookups.db.getConnection()) {
        connection.createStatement().execute("select count(*) from bag");
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
