package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Scope;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.scope.LoadingAhead;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.event.spi.EventSource;
import org.jspecify.annotations.Nullable;

/**
 * Serves one session's lazy loads in batches. The first load of an association, such as {@code
 * Book.reviews}, runs alone. If it is let through, a later one brings the reviews of other books.
 *
 * <p>The batch's statement takes the place of that load's own, and is judged as its own would be.
 * So where the load is refused, nothing is loaded.
 */
final class SessionBatches {
  /** So a page that reads two rows of thousands loads few. Later batches have the full size. */
  private static final int FIRST_BATCH = 32;

  private final EventSource session;
  private final EntityReader reader;

  /** The associations that have had their first batch. */
  private final Set<String> started = new HashSet<>();

  private Siblings siblings;

  SessionBatches(EventSource session, EntityReader reader) {
    this.session = session;
    this.reader = reader;
    this.siblings = new Siblings(session, reader);
  }

  Siblings siblings() {
    // A long job that clears its session must not have all its entities kept here.
    if (siblings.isOutdated()) {
      siblings = new Siblings(session, reader);
    }
    return siblings;
  }

  /**
   * Loads a proxy or collection that is being read, together with its siblings, and returns those.
   * If there are none, the load is left to Hibernate.
   *
   * @param batchable the associations that have been let through, each with its batch size
   */
  List<Object> loadWithSiblings(Object value, Map<String, Integer> batchable) {
    BatchLoader loader = loaderOf(value);
    if (loader == null) {
      return List.of();
    }
    for (Map.Entry<String, Integer> next : batchable.entrySet()) {
      String association = next.getKey();
      int size =
          Math.min(
              next.getValue(), started.contains(association) ? Integer.MAX_VALUE : FIRST_BATCH);
      List<Object> others =
          siblings()
              .around(
                  association,
                  value,
                  loader.limit(size) - 1,
                  sibling -> loader.equals(loaderOf(sibling)));
      if (!others.isEmpty()) {
        List<Object> batch = new ArrayList<>(others);
        batch.add(value);
        try (Scope marked = LoadingAhead.BATCH.enter()) {
          loader.load(batch);
        }
        siblings.remove(association, batch);
        started.add(association);
        return others;
      }
    }
    return List.of();
  }

  private static @Nullable BatchLoader loaderOf(Object value) {
    return value instanceof PersistentCollection
        ? CollectionLoader.of(value)
        : EntityLoader.of(value);
  }
}
