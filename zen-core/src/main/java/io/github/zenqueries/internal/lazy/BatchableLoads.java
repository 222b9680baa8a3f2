package io.github.zenqueries.internal.lazy;

import io.github.zenqueries.Adapter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The associations, such as {@code Book.reviews}, that the current request has let through where
 * batching is on. A statement's way notes them, and Hibernate's load listener reads them.
 */
public final class BatchableLoads {
  /** Weak, since with {@code enable_lazy_load_no_trans} each load has a session of its own. */
  private final Map<Object, Map<String, Integer>> bySession = new WeakHashMap<>();

  private BatchableLoads() {}

  public static void add(Object session, List<String> associations, int batchSize) {
    Map<String, Integer> sizes =
        Adapter.state(BatchableLoads.class, BatchableLoads::new)
            .bySession
            .computeIfAbsent(session, first -> new LinkedHashMap<>());
    associations.forEach(association -> sizes.put(association, batchSize));
  }

  /** The associations of one session, each with the most owners that a batch may serve. */
  public static Map<String, Integer> of(Object session) {
    BatchableLoads loads = Adapter.state(BatchableLoads.class);
    return loads == null ? Map.of() : loads.bySession.getOrDefault(session, Map.of());
  }
}
