package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.spi.EventSource;
import org.jspecify.annotations.Nullable;

/**
 * Loads many lazy values with one statement, for a prefetch or a batch. A loader is a record of a
 * session and what it loads, such as {@code Order.items}, so values with equal loaders can share a
 * statement.
 */
interface BatchLoader {
  /** The most owners that one statement of a prefetch serves. */
  int PREFETCH_SIZE = 500;

  EventSource session();

  /** The number of columns that identify one value. */
  int keyColumns();

  /**
   * Loads distinct values, no more than {@link #limit} allows, and flushes nothing. It may leave
   * some unloaded: a key can match its row by collation alone, as {@code 'de'} does {@code 'DE'}.
   */
  void load(List<Object> values);

  /** Lowers {@code size} to the number of keys that the database takes in one statement. */
  default int limit(int size) {
    return Math.min(
        size,
        session()
            .getJdbcServices()
            .getDialect()
            .getBatchLoadSizingStrategy()
            .determineOptimalBatchLoadSize(keyColumns(), size, false));
  }

  /**
   * Loads values with as few statements as they allow.
   *
   * @param loaderOf gives null for a value that cannot be loaded with others, or needs no SQL
   * @param alone loads a value in Hibernate's own way, unless a batch has loaded it
   */
  static void loadAll(
      List<Object> values,
      Function<Object, @Nullable BatchLoader> loaderOf,
      Consumer<Object> alone) {
    OtherVersions.tolerate(() -> loadInBatches(values, loaderOf));
    values.forEach(alone);
  }

  private static void loadInBatches(
      List<Object> values, Function<Object, @Nullable BatchLoader> loaderOf) {
    Map<BatchLoader, List<Object>> groups = new LinkedHashMap<>();
    for (Object value : values) {
      BatchLoader loader = loaderOf.apply(value);
      if (loader != null) {
        groups.computeIfAbsent(loader, key -> new ArrayList<>()).add(value);
      }
    }
    groups.forEach(BatchLoader::loadInChunks);
  }

  /** The session, if it is a stateful one that can still load. */
  static @Nullable EventSource open(@Nullable SharedSessionContractImplementor session) {
    return session instanceof EventSource source && source.isOpen() && source.isConnected()
        ? source
        : null;
  }

  private void loadInChunks(List<Object> values) {
    int size = limit(PREFETCH_SIZE);
    try {
      for (int from = 0; from < values.size(); from += size) {
        load(values.subList(from, Math.min(from + size, values.size())));
      }
    } finally {
      // Outside a transaction this gives the connection back, as a lazy load does.
      session().afterOperation(true);
    }
  }
}
