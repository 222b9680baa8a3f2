package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ScopeTest {
  private final DataSource db = ZenDataSource.wrap(Sql.h2());
  private final ExecutorService worker = Executors.newSingleThreadExecutor();

  @AfterEach
  void nothingIsLeftBehind() throws Exception {
    assertThat(Sql.isRefused(db)).isFalse();
    assertThat(worker.submit(() -> Sql.isRefused(db)).get()).isFalse();
    worker.shutdown();
  }

  @Test
  void enablingWinsOverALaterBan() throws SQLException {
    try (var ban = Zen.queriesDisabled()) {
      try (var hatch = Zen.queriesDangerouslyEnabled();
          var inner = Zen.queriesDisabled()) {
        assertThat(Sql.isRefused(db)).isFalse();
      }
      assertThat(Sql.isRefused(db)).isTrue();
    }
  }

  @Test
  void callbacksReturnValuesAndPassCheckedExceptions() throws SQLException {
    assertThat(Zen.callWithQueriesDisabled(() -> Sql.isRefused(db))).isTrue();
    assertThat(
            Zen.callWithQueriesDisabled(
                () -> Zen.callWithQueriesDangerouslyEnabled(() -> Sql.isRefused(db))))
        .isFalse();
    IOException checked = new IOException();
    assertThatThrownBy(
            () ->
                Zen.runWithQueriesDisabled(
                    () -> {
                      throw checked;
                    }))
        .isSameAs(checked);
    assertThatThrownBy(
            () ->
                Zen.runWithQueriesDangerouslyEnabled(
                    () -> {
                      throw checked;
                    }))
        .isSameAs(checked);
  }

  @Test
  void closingTwiceIsHarmless() throws SQLException {
    try (var outer = Zen.queriesDisabled()) {
      Scope inner = Zen.queriesDisabled();
      inner.close();
      inner.close();
      assertThat(Sql.isRefused(db)).isTrue();
    }
  }

  @Test
  void closingOutOfOrderFailsAndLeaksNothing() {
    Scope outer = Zen.queriesDangerouslyEnabled();
    Scope inner = Zen.queriesDisabled();
    assertThatIllegalStateException()
        .isThrownBy(outer::close)
        .withMessageContaining("out of order");
    inner.close();
  }

  @Test
  void anotherThreadCannotCloseAScope() throws SQLException {
    try (var ban = Zen.queriesDisabled()) {
      assertThatThrownBy(() -> worker.submit(ban::close).get())
          .cause()
          .hasMessageContaining("belongs to thread");
      assertThat(Sql.isRefused(db)).isTrue();
    }
  }

  @Test
  void onlyWrappedTasksInheritABan() throws Exception {
    Callable<Boolean> probe = () -> Sql.isRefused(db);
    Callable<Boolean> wrapped;
    Executor handingOver = Zen.wrap(worker);
    FutureTask<Boolean> viaExecutor = new FutureTask<>(probe);
    FutureTask<Boolean> viaRunnable = new FutureTask<>(probe);
    try (var ban = Zen.queriesDisabled()) {
      assertThat(worker.submit(probe).get()).isFalse();
      wrapped = Zen.wrap(probe);
      handingOver.execute(viaExecutor);
      worker.execute(Zen.wrap(viaRunnable));
    }
    assertThat(List.of(worker.submit(wrapped).get(), viaExecutor.get(), viaRunnable.get()))
        .containsOnly(true);
  }

  @Test
  void randomNestingsAgreeWithAModel() throws SQLException {
    for (int seed = 0; seed < 100; seed++) {
      try {
        nest(new Random(seed), 0, 0, "seed " + seed);
      } catch (CancellationException escaped) {
        assertThat(Sql.isRefused(db)).as("after seed %d", seed).isFalse();
      }
    }
  }

  /** The model: SQL is refused if a ban is open and no escape hatch is. */
  private void nest(Random random, int bans, int hatches, String path) throws SQLException {
    for (int step = 0; step < 4 && bans + hatches < 6; step++) {
      try {
        switch (random.nextInt(7)) {
          case 0, 1 -> {
            try (var scope = Zen.queriesDisabled()) {
              nest(random, bans + 1, hatches, path + " ban");
            }
          }
          case 2 ->
              Zen.runWithQueriesDisabled(() -> nest(random, bans + 1, hatches, path + " ban"));
          case 3 ->
              Zen.runWithQueriesDangerouslyEnabled(
                  () -> nest(random, bans, hatches + 1, path + " hatch"));
          case 4 -> throw new CancellationException();
          default -> {}
        }
      } catch (CancellationException e) {
        if (random.nextBoolean()) {
          throw e;
        }
      }
      assertThat(Sql.isRefused(db)).as(path).isEqualTo(bans > 0 && hatches == 0);
    }
  }
}
