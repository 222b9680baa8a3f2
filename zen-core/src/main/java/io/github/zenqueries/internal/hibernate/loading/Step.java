package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hibernate.metamodel.mapping.ManagedMappingType;

/**
 * One attribute name in the paths of a prefetch, checked against the mapping. The paths {@code
 * items.pizza} and {@code items.bakedBy} share the step {@code items}, which has two next steps.
 *
 * @param paths the paths that share this step
 * @param attributes what the name means: more than one where unrelated classes each declare it
 */
record Step(List<String> paths, List<Attribute> attributes, List<Step> next) {
  /** The first steps of {@code paths}, or an {@link IllegalArgumentException}. */
  static List<Step> resolve(Collection<ManagedMappingType> types, List<String> paths) {
    return resolve(types, paths, 0);
  }

  private static List<Step> resolve(
      Collection<ManagedMappingType> types, List<String> paths, int depth) {
    Map<String, List<String>> byName = new LinkedHashMap<>();
    for (String path : paths) {
      String[] names = path.split("\\.", -1);
      if (depth < names.length) {
        byName.computeIfAbsent(names[depth], name -> new ArrayList<>()).add(path);
      }
    }
    if (byName.isEmpty()) {
      return List.of();
    }
    List<Attribute> known = Attribute.allOf(types);
    List<Step> steps = new ArrayList<>();
    byName.forEach(
        (name, sharing) -> {
          List<Attribute> attributes = known.stream().filter(a -> a.name().equals(name)).toList();
          if (attributes.isEmpty()) {
            throw new IllegalArgumentException(
                PrefetchFailure.message(sharing, unknown(name, types, known)));
          }
          Set<ManagedMappingType> targets = new LinkedHashSet<>();
          attributes.forEach(attribute -> targets.addAll(Attribute.targetTypes(attribute.part())));
          steps.add(new Step(sharing, attributes, resolve(targets, sharing, depth + 1)));
        });
    return steps;
  }

  private static String unknown(
      String name, Collection<ManagedMappingType> types, List<Attribute> known) {
    if (types.isEmpty()) {
      return "what comes before \"" + name + "\" is a plain value, and has no attributes";
    }
    return types.iterator().next().getJavaType().getJavaTypeClass().getSimpleName()
        + " has no attribute \""
        + name
        + "\". Its attributes are "
        + known.stream().map(Attribute::name).distinct().sorted().collect(Collectors.joining(", "));
  }
}
