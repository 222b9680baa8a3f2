package example.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import example.Database;
import example.loading.Journal.Post;
import example.loading.Journal.Row;
import example.loading.JournalGenerator.Action;
import example.loading.JournalGenerator.Read;
import example.loading.JournalGenerator.Step;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.EntityNotFoundException;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.ObjectNotFoundException;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.engine.spi.SessionImplementor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A random session on random rows reads and stores the same with loading ahead as with plain lazy
 * loading. {@code -Dseeds=500} tries more sessions.
 *
 * <p>What a batch brings is loaded from then on, as with Hibernate's {@code
 * default_batch_fetch_size}, so it can be older than what a later lazy load would give. To compare
 * values of one age, the lazy session loads the same values after each read, one at a time.
 */
class RandomSessionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 15);

  private enum Loading {
    LAZY,
    PREFETCH,
    BATCHING,
    /** With Hibernate's batch fetching, which is where explain mode has a hand in the loads. */
    EXPLAIN;

    ZenPolicy policy() {
      return ZenPolicy.builder()
          .mode(this == EXPLAIN ? Mode.EXPLAIN : Mode.LOG)
          .batchEnabled(this == BATCHING)
          .build();
    }
  }

  /** An entity, or one of its fields if that is not null. */
  private record Loaded(Class<?> type, int id, Field field) {}

  @ParameterizedTest
  @MethodSource("example.Database#available")
  void loadingAheadReadsAndStoresWhatLazyLoadingDoes(Database database) throws Exception {
    try (JournalTables tables = new JournalTables(database)) {
      for (Loading loading : List.of(Loading.PREFETCH, Loading.BATCHING, Loading.EXPLAIN)) {
        try (ZenPolicy policy = loading.policy();
            SessionFactory guarded =
                tables.factory(ZenDataSource.wrap(tables.pool, policy), "none")) {
          int exercised = 0;
          for (int seed = 0; seed < SEEDS; seed++) {
            Trial trial = new Trial(tables, guarded, loading, seed);
            List<Step> steps = new JournalGenerator(seed).steps();
            Comparison comparison = trial.compare(steps);
            if (!comparison.agrees()) {
              fail(trial.describeFailure(steps));
            }
            Run ahead = comparison.ahead();
            if (loading == Loading.EXPLAIN
                ? ahead.refused
                : ahead.statements < comparison.lazy().statements) {
              exercised++;
            }
          }
          assertThat(exercised)
              .as("sessions in which %s saved statements or explained a load", loading)
              .isGreaterThan(SEEDS / 2);
        }
      }
    }
  }

  private record Comparison(Run ahead, Run lazy) {
    boolean agrees() {
      return ahead.seen.equals(lazy.seen);
    }
  }

  private record Trial(JournalTables tables, SessionFactory guarded, Loading loading, int seed) {
    Comparison compare(List<Step> steps) throws Exception {
      Run ahead = run(guarded, new Run(loading, new HashMap<>()), steps);
      return new Comparison(ahead, run(tables.plain, new Run(Loading.LAZY, ahead.brought), steps));
    }

    private Run run(SessionFactory factory, Run run, List<Step> steps) throws Exception {
      tables.replaceRows(new JournalGenerator(seed).rows());
      try (Session session = factory.openSession()) {
        run.play(session, steps);
      }
      run.seen.addAll(tables.contents());
      return run;
    }

    /** Leaves out each step that the failure does not need. */
    String describeFailure(List<Step> steps) throws Exception {
      List<Step> needed = steps;
      for (int i = steps.size() - 1; i >= 0; i--) {
        List<Step> fewer = new ArrayList<>(needed);
        fewer.remove(i);
        needed = compare(fewer).agrees() ? needed : fewer;
      }
      Comparison comparison = compare(needed);
      List<String> ahead = comparison.ahead().seen;
      List<String> lazy = comparison.lazy().seen;
      return "%s differs with seed %d%n  steps: %s%n  lazy:  %s%n  ahead: %s"
          .formatted(loading, seed, needed, without(lazy, ahead), without(ahead, lazy));
    }

    private static List<String> without(List<String> lines, List<String> others) {
      return lines.stream().filter(line -> !others.contains(line)).toList();
    }
  }

  /** One session. */
  private static final class Run {
    final Loading loading;

    /** What each read loaded, by its place among the steps. The lazy session is given this. */
    final Map<Integer, Set<Loaded>> brought;

    final List<String> seen = new ArrayList<>();
    long statements;
    boolean refused;

    Run(Loading loading, Map<Integer, Set<Loaded>> brought) {
      this.loading = loading;
      this.brought = brought;
    }

    void play(Session session, List<Step> steps) {
      // One scope around all steps, as a request has, so that a batch can follow a commit.
      try (QueryCapture request = Zen.capture()) {
        session.beginTransaction();
        session.setFetchBatchSize(loading == Loading.EXPLAIN ? 16 : -1);
        List<Post> posts = session.createQuery("from Post order by id", Post.class).list();
        for (int i = 0; i < steps.size(); i++) {
          if (steps.get(i) instanceof Read read) {
            session.setFetchBatchSize(loading == Loading.EXPLAIN ? 16 : -1);
            read(session, i, posts.subList(0, read.posts()), read);
          } else if (steps.get(i) instanceof Action action && !act(session, i, action)) {
            break;
          }
        }
        statements = request.count();
      } finally {
        if (session.getTransaction().isActive()) {
          session.getTransaction().rollback();
        }
      }
    }

    /** False if Hibernate refuses the action, after which a session is not to be used. */
    private boolean act(Session session, int step, Action action) {
      try {
        // Outside a ban, Hibernate's own batches would fill shared eager bags with copies.
        session.setFetchBatchSize(-1);
        action.action().accept(session);
        return true;
      } catch (RuntimeException e) {
        seen.add(step + ": " + action + " throws " + e.getClass().getSimpleName());
        return false;
      }
    }

    private void read(Session session, int step, List<Post> posts, Read read) {
      Runnable reading =
          () -> posts.forEach(post -> seen.add(step + ": " + write(post, null, read.path())));
      if (loading == Loading.LAZY) {
        reading.run();
        for (Loaded loaded : brought.getOrDefault(step, Set.of())) {
          Row row = (Row) session.find(loaded.type(), loaded.id());
          if (row != null && loaded.field() != null) {
            Hibernate.initialize(row.get(loaded.field()));
          }
        }
        return;
      }
      Set<Loaded> before = loaded(session);
      if (loading == Loading.PREFETCH) {
        try {
          Zen.prefetch(posts, read.dotted());
        } catch (LazyInitializationException detached) {
          // The reading shows which values are detached.
        }
      }
      try {
        Zen.runWithQueriesDisabled(reading::run);
      } catch (QueriesDisabledException explained) {
        refused = true;
      }
      Set<Loaded> after = loaded(session);
      after.removeAll(before);
      brought.put(step, after);
    }
  }

  private static Set<Loaded> loaded(Session session) {
    Set<Loaded> loaded = new LinkedHashSet<>();
    for (var entry :
        session
            .unwrap(SessionImplementor.class)
            .getPersistenceContextInternal()
            .reentrantSafeEntityEntries()) {
      Row row = (Row) entry.getKey();
      loaded.add(new Loaded(row.getClass(), row.id, null));
      for (Field field : JournalGenerator.fields(row.getClass())) {
        if (!(row.get(field) instanceof Row) && Hibernate.isInitialized(row.get(field))) {
          loaded.add(new Loaded(row.getClass(), row.id, field));
        }
      }
    }
    return loaded;
  }

  /** Writes the value of a field, and what the rest of the path leads to. */
  private static String write(Object value, Field field, List<Field> rest) {
    try {
      if (value instanceof Map<?, ?> map) {
        return join(
            field,
            map.entrySet().stream().map(e -> e.getKey() + "=" + write(e.getValue(), field, rest)));
      } else if (value instanceof Collection<?> collection) {
        return join(field, collection.stream().map(element -> write(element, field, rest)));
      } else if (value instanceof Row row && !rest.isEmpty()) {
        Field next = rest.get(0);
        return row + "." + write(row.get(next), next, rest.subList(1, rest.size()));
      }
      return String.valueOf(value);
    } catch (LazyInitializationException e) {
      return "detached";
    } catch (EntityNotFoundException | ObjectNotFoundException e) {
      return "deleted";
    }
  }

  private static String join(Field field, Stream<String> elements) {
    boolean ordered =
        field.isAnnotationPresent(OrderColumn.class) || field.isAnnotationPresent(OrderBy.class);
    return (ordered ? elements : elements.sorted()).toList().toString();
  }
}
