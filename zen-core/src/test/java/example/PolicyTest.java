package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTest {
  private static final Page MENU = new Page("menu.html");

  private ZenPolicy policy;
  private DataSource db = guard(ZenPolicy.builder());

  private DataSource guard(ZenPolicy.Builder builder) {
    policy = builder.build();
    return ZenDataSource.wrap(Sql.h2(), policy);
  }

  @Test
  void inPlainJavaTheApplicationsFrameIsNamed() {
    QueriesDisabledException refusal =
        assertThrows(
            QueriesDisabledException.class,
            () -> Zen.runWithQueriesDisabled(() -> Sql.run(db, "select\n1")));
    assertThat(refusal)
        .hasMessageStartingWith("Query refused at example.Sql.run(Sql.java:")
        .hasMessageContaining("\n  sql         select 1\n");
    assertThat(refusal.getStackTrace()[0].getClassName()).isEqualTo("example.Sql");
  }

  @Test
  void aCaughtRefusalIsReportedAndTheBanStaysOn() throws SQLException {
    List<Violation> heard = new ArrayList<>();
    policy.addViolationListener(heard::add);
    try (var log = new LogLines();
        var ban = Zen.queriesDisabled()) {
      assertThat(List.of(Sql.isRefused(db), Sql.isRefused(db))).containsOnly(true);
      assertThat(heard).hasSize(2);
      assertThat(log.lines).hasSize(2);
    }
  }

  @Test
  void logModeExplainsASiteOnceAndThenCounts() throws SQLException {
    db = guard(ZenPolicy.builder().mode(Mode.LOG));
    try (var log = new LogLines()) {
      for (int i = 0; i < 250; i++) {
        MENU.render(() -> Sql.run(db, "select 1"));
      }
      new Page("cart.html").render(() -> Sql.run(db, "select 1"));
      assertThat(log.lines).hasSize(3);
      assertThat(log.lines.get(0))
          .startsWith("Banned query let through while rendering menu.html:1")
          .contains("fix");
      assertThat(log.lines.get(1)).isEqualTo("Met 100 times so far: menu.html -> example.Sql.run");
    }
    assertThat(policy.sites()).extracting(SiteCount::count).containsExactly(250L, 1L);
  }

  @Test
  void sitesPastTheLimitAreCountedAsDropped() throws SQLException {
    db = guard(ZenPolicy.builder().mode(Mode.LOG));
    for (int i = 0; i < 2_010; i++) {
      new Page(i + ".html").render(() -> Sql.run(db, "select 1"));
    }
    assertThat(policy.sites()).hasSize(2_000);
    assertThat(policy.dropped()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "/old,false",
    "/old/a/b,false",
    "/old/new/7,true",
    "/older,true",
    "/x.jsp,false",
    "/a/x.jsp,true"
  })
  void theMostSpecificPatternChoosesTheMode(String path, boolean refused) throws SQLException {
    db =
        guard(
            ZenPolicy.builder()
                .mode("/old/**", Mode.LOG)
                .mode("/old/new/{id}", Mode.THROW)
                .mode("/*.jsp", Mode.LOG));
    try (var route = Zen.route(path);
        var ban = Zen.queriesDisabled()) {
      assertThat(Sql.isRefused(db)).isEqualTo(refused);
    }
  }

  @Test
  void badSettingsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZenPolicy.builder().mode("old/**", Mode.LOG))
        .withMessageContaining("old/**");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZenPolicy.builder().mode("/a", Mode.LOG).mode("/a", Mode.THROW))
        .withMessageContaining("both");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ZenPolicy.builder().allow("com example"))
        .withMessageContaining("com example");
  }

  @Test
  void aListenerMayThrowOrQuery() throws SQLException {
    db = guard(ZenPolicy.builder().mode(Mode.LOG));
    policy.addViolationListener(
        violation -> {
          throw new IllegalStateException();
        });
    policy.addViolationListener(
        violation ->
            org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> Sql.run(db, "select 2")));
    try (var log = new LogLines()) {
      MENU.render(() -> Sql.run(db, "select 1"));
      assertThat(log.lines).filteredOn(line -> line.endsWith("failed")).hasSize(1);
    }
    assertThat(policy.sites()).singleElement().extracting(SiteCount::count).isEqualTo(1L);
  }

  static final class Allowed {
    static <T> T call(Callable<T> call) throws Exception {
      return call.call();
    }

    static <T> T other(Callable<T> call) throws Exception {
      return call.call();
    }

    private Allowed() {}
  }

  @Test
  void anAllowedClassCountsOnlyBetweenTheBanAndTheStatement() throws Exception {
    db = guard(ZenPolicy.builder().allow(Allowed.class.getName()));
    assertThat(Zen.callWithQueriesDisabled(() -> Allowed.call(() -> Sql.isRefused(db)))).isFalse();
    assertThat(Allowed.call(() -> Zen.callWithQueriesDisabled(() -> Sql.isRefused(db)))).isTrue();
    assertThat(Zen.callWithQueriesDisabled(() -> Sql.isRefused(db))).isTrue();
  }

  @Test
  void oneMethodOfAClassCanBeAllowed() throws Exception {
    db = guard(ZenPolicy.builder().allow(Allowed.class.getName() + "#call"));
    try (Scope ban = Zen.queriesDisabled()) {
      assertThat(Allowed.call(() -> Sql.isRefused(db))).isFalse();
      assertThat(Allowed.other(() -> Sql.isRefused(db))).isTrue();
    }
    for (String bad : List.of("a.B#", "#call", "a.B#call()", "a.B#c#d")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ZenPolicy.builder().allow(bad))
          .withMessageContaining(bad);
    }
  }

  @Test
  void twoApplicationsKeepTheirOwnPolicies() throws SQLException {
    DataSource logging = guard(ZenPolicy.builder().mode(Mode.LOG));
    try (var ban = Zen.queriesDisabled()) {
      assertThat(List.of(Sql.isRefused(logging), Sql.isRefused(db))).containsExactly(false, true);
    }
  }

  @Test
  void describingRunsNoSqlAndItsFailureDoesNotLiftTheBan() {
    Adapter querying =
        new Adapter() {
          @Override
          public void describe(Description description) {
            org.junit.jupiter.api.Assertions.assertThrows(
                IllegalStateException.class, () -> Sql.run(db, "select 2"));
            throw new IllegalStateException("broken");
          }
        };
    Violation violation =
        MENU.refuse(
            () -> {
              try (var scope = querying.enter()) {
                Sql.run(db, "select 1");
              }
            });
    assertThat(violation).asString().startsWith("Query refused while rendering menu.html:1");
  }
}
