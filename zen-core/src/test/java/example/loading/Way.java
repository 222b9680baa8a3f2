package example.loading;

import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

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
      return Zen.callWithQueriesDisabled(() -> Listing.of(roots, paths));
    }
  };

  /** A listing, and the statements that it took once the roots were loaded. */
  record Result(String text, List<String> statements) {}

  static Stream<Way> ours() {
    return Stream.of(values()).filter(way -> way != LAZY);
  }

  abstract String list(List<Node> roots, String... paths);

  ZenPolicy.Builder policy() {
    return ZenPolicy.builder();
  }

  /** Opens a session, with the second-level cache empty. */
  EntityManager open(Library library) {
    library.guardWith(policy());
    library.factory.getCache().evictAll();
    return library.open();
  }

  Result run(Library library, Function<EntityManager, List<Node>> query, String... paths) {
    try (EntityManager manager = open(library)) {
      return run(query.apply(manager), paths);
    }
  }

  Result run(List<Node> roots, String... paths) {
    StringBuilder text = new StringBuilder();
    List<String> statements = Library.statements(() -> text.append(list(roots, paths)));
    return new Result(text.toString(), statements);
  }

  /** The most statements that this way may take for so many steps over thirty books. */
  int budget(int steps) {
    return steps;
  }
}
