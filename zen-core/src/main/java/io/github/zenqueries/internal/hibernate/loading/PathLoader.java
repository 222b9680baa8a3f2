package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.metamodel.mapping.PluralAttributeMapping;
import org.jspecify.annotations.Nullable;

/**
 * Does the work of {@code Zen.prefetch(orders, "items.pizza")}: loads the items of all orders at
 * once, then the pizzas of all those items.
 */
final class PathLoader {
  private PathLoader() {}

  static void load(@Nullable Object container, List<PrefetchPath> paths) {
    Roots roots = new Roots(container);
    if (roots.values().isEmpty()) {
      return;
    }
    List<Step> steps = paths.isEmpty() ? List.of() : Step.resolve(roots.types(paths), paths);
    // If every path was optional and meant for other roots, lazy ones here must stay lazy.
    if (paths.isEmpty() || !steps.isEmpty()) {
      follow(load(paths, roots::values), steps);
    }
  }

  /** Takes these steps from what the step before has brought. */
  private static void follow(List<Object> references, List<Step> steps) {
    List<Object> owners = steps.isEmpty() ? List.of() : entities(references);
    for (Step step : steps) {
      follow(step.repeats() ? withDescendants(owners, step) : take(step, owners), step.next());
    }
  }

  private static List<Object> take(Step step, List<Object> owners) {
    return load(step.paths(), () -> values(owners, step));
  }

  /** Takes the step level by level, until it brings nothing new. That also ends a cycle. */
  private static List<Object> withDescendants(List<Object> owners, Step step) {
    List<Object> all = new ArrayList<>();
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> level = owners;
    while (!level.isEmpty()) {
      all.addAll(level);
      seen.addAll(level);
      level = entities(take(step, level));
      level.removeIf(seen::contains);
    }
    return all;
  }

  private static List<Object> entities(List<Object> references) {
    references.replaceAll(EntityLoader::target);
    return distinct(references);
  }

  private static List<Object> values(List<Object> owners, Step step) {
    List<Object> values = new ArrayList<>(owners.size());
    for (Attribute attribute : step.attributes()) {
      List<Object> holders = owners.stream().filter(attribute.owner()::isInstance).toList();
      LazyColumnLoader.loadAll(holders, attribute);
      if (attribute.isBasic()) {
        continue;
      }
      boolean plural = attribute.part() instanceof PluralAttributeMapping;
      for (Object holder : holders) {
        Object value = attribute.read(holder);
        if (plural && !(value instanceof PersistentCollection)) {
          Roots.forEachMember(value, values::add);
        } else {
          values.add(value);
        }
      }
    }
    return values;
  }

  private static List<Object> load(List<PrefetchPath> paths, Supplier<List<Object>> values) {
    try {
      return load(values.get());
    } catch (LazyInitializationException e) {
      throw detached(paths, e);
    }
  }

  /**
   * Loads the collections and proxies in {@code values}. Returns the other values and the
   * collections' elements, which own the next step.
   */
  private static List<Object> load(List<Object> values) {
    List<Object> collections = new ArrayList<>();
    List<Object> references = new ArrayList<>();
    for (Object value : values) {
      (value instanceof PersistentCollection ? collections : references).add(value);
    }
    CollectionLoader.loadAll(distinct(collections));
    for (Object collection : collections) {
      Roots.forEachMember(collection, references::add);
    }
    List<Object> unloaded = new ArrayList<>(references);
    unloaded.removeIf(Hibernate::isInitialized);
    EntityLoader.loadAll(distinct(unloaded));
    return references;
  }

  // By identity: an entity's equals and hashCode could load it.
  private static List<Object> distinct(List<Object> values) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>(values.size()));
    values.removeIf(value -> value == null || !seen.add(value));
    return values;
  }

  private static LazyInitializationException detached(
      List<PrefetchPath> paths, LazyInitializationException cause) {
    LazyInitializationException failure =
        new LazyInitializationException(
            PrefetchPath.failure(
                paths,
                "the entities have no open session. Call Zen.prefetch inside the transaction that"
                    + " loaded them, or under open-in-view"));
    failure.initCause(cause);
    return failure;
  }
}
