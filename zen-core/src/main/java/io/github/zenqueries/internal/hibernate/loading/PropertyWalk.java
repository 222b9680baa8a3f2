package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.internal.lazy.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a {@code @Prefetch} path that come before its first entity, such as {@code
 * rows.order} in {@code "board.rows.order.items"}, and hands the rest to {@link PathLoader}.
 */
final class PropertyWalk {
  private PropertyWalk() {}

  static void follow(List<? extends @Nullable Object> values, List<PrefetchPath> paths) {
    Contents found = new Contents();
    values.forEach(found::add);
    List<PrefetchPath> forEntities = new ArrayList<>();
    for (List<PrefetchPath> sharing : PrefetchPath.byNextStep(paths)) {
      boolean taken = take(sharing, found);
      if (!taken && !found.varies && found.entities.isEmpty()) {
        rejectUnlessOptional(sharing, found.objects);
      }
      forEntities.addAll(taken || found.varies ? optional(sharing) : sharing);
    }
    PathLoader.load(found.entities, forEntities);
  }

  /** Takes the step that these paths share. False if no object or map has it. */
  private static boolean take(List<PrefetchPath> paths, Contents found) {
    String name = paths.get(0).name();
    List<@Nullable Object> next = read(name, found.objects);
    List<@Nullable Object> underOtherKeys = new ArrayList<>();
    for (Map<?, ?> map : found.namedValues) {
      if (map.containsKey(name)) {
        next.add(map.get(name));
      } else {
        underOtherKeys.addAll(map.values());
      }
    }
    if (!underOtherKeys.isEmpty()) {
      follow(underOtherKeys, optional(paths));
    }
    if (next.isEmpty()) {
      return false;
    }
    follow(
        paths.get(0).repeats() ? withDescendants(name, found.objects) : next,
        PrefetchPath.rests(paths));
    return true;
  }

  /** The objects, and all that reading {@code name} again and again leads to. */
  private static List<Object> withDescendants(String name, List<Object> objects) {
    Contents tree = new Contents();
    objects.forEach(tree::add);
    for (int done = 0; done < tree.objects.size(); ) {
      List<Object> level = List.copyOf(tree.objects.subList(done, tree.objects.size()));
      done += level.size();
      read(name, level).forEach(tree::add);
    }
    tree.objects.addAll(tree.entities);
    return tree.objects;
  }

  /** The property's value, null or not, in each object that has such a property. */
  private static List<@Nullable Object> read(String name, List<Object> objects) {
    Map<Class<?>, Optional<Property>> properties = new HashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (Object object : objects) {
      properties
          .computeIfAbsent(object.getClass(), type -> Property.named(name, object))
          .ifPresent(property -> values.add(property.in(object)));
    }
    return values;
  }

  private static List<PrefetchPath> optional(List<PrefetchPath> paths) {
    return paths.stream().map(PrefetchPath::asOptional).toList();
  }

  private static void rejectUnlessOptional(List<PrefetchPath> paths, List<Object> objects) {
    if (!objects.isEmpty() && !PrefetchPath.areOptional(paths)) {
      Object example = objects.get(0);
      List<String> names = Property.namesOf(example);
      throw PrefetchPath.misfit(
          paths,
          PrefetchPath.unknown(
              paths.get(0).name(), names.isEmpty() ? null : example.getClass(), names));
    }
  }
}
