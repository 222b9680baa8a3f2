package example.loading;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueryListener;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Site;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;

/** A way to get a {@link Listing} its data. */
enum Way {
  LAZY {
    @Override
    String list(List<Node> roots, String... paths) {
      return Listing.of(roots, paths);
    }
  },

  /** The listing runs in a ban, so it fails if anything was left out. */
  PREFETCH {
    @Override
    String list(List<Node> roots, String... paths) {
      Zen.prefetch(roots, paths);
      return Listing.render("list", roots, paths);
    }
  },
  /** Log mode alone. It is compared with for its reports. */
  LOGGED {
    @Override
    String list(List<Node> roots, String... paths) {
      return Listing.render("list", roots, paths);
    }

    @Override
    ZenPolicy.Builder policy() {
      return ZenPolicy.builder().mode(Mode.LOG);
    }
  },
  BATCHING {
    @Override
    String list(List<Node> roots, String... paths) {
      return LOGGED.list(roots, paths);
    }

    @Override
    ZenPolicy.Builder policy() {
      return LOGGED.policy().batchEnabled(true);
    }

    /** The first load runs alone, and a nested step finds its siblings in two goes. */
    @Override
    int budget(int steps, Library library) {
      // The proxies of enhanced entities are not batched.
      return library.enhanced ? Integer.MAX_VALUE : 3 * steps + 1;
    }
  };

  /** A listing, and the statements and violations that it took once the roots were loaded. */
  record Result(String text, List<String> statements, Set<Site> sites) {}

  static Stream<Way> ours() {
    return Stream.of(PREFETCH, BATCHING);
  }

  /** Whether a statement selects by a list of keys, as a batch does and a lazy load does not. */
  static boolean servesSeveral(String sql) {
    return sql.contains("?,?") || sql.contains("any (?)") || sql.contains("any(?)");
  }

  abstract String list(List<Node> roots, String... paths);

  ZenPolicy.Builder policy() {
    return ZenPolicy.builder();
  }

  /** Opens a session, with the second-level cache empty. */
  EntityManager open(Library library) {
    library.guardWith(policy());
    library.factory.unwrap(SessionFactory.class).getCache().evictAllRegions();
    return library.open();
  }

  Result run(Library library, Function<EntityManager, List<Node>> query, String... paths) {
    try (EntityManager manager = open(library)) {
      return run(query.apply(manager), paths);
    }
  }

  Result run(List<Node> roots, String... paths) {
    List<String> statements = new ArrayList<>();
    Set<Site> sites = new TreeSet<>();
    QueryListener listener =
        new QueryListener() {
          @Override
          public void onQuery(ExecutedQuery query) {
            statements.add(query.sql());
          }

          @Override
          public void onViolation(Violation violation) {
            sites.add(violation.site());
          }
        };
    try (Scope listening = Zen.listen(listener)) {
      return new Result(list(roots, paths), statements, sites);
    }
  }

  /** The most statements that this way may take for so many steps over thirty books. */
  int budget(int steps, Library library) {
    return steps;
  }
}
