package io.github.zenqueries.internal.hibernate.loading;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hibernate.metamodel.mapping.ManagedMappingType;

/**
 * One attribute name in the paths of a prefetch, checked against the mapping. The paths {@code
 * items.pizza} and {@code items.bakedBy} share the step {@code items}, which has two next steps.
 *
 * @param paths the paths that share this step
 * @param attributes what the name means: more than one where unrelated classes each declare it
 */
record Step(List<PrefetchPath> paths, List<Attribute> attributes, List<Step> next) {
  /** The first steps of {@code paths}, or an {@link IllegalArgumentException}. */
  static List<Step> resolve(Collection<ManagedMappingType> types, List<PrefetchPath> paths) {
    Collection<List<PrefetchPath>> groups = PrefetchPath.byNextStep(paths);
    List<Attribute> known = groups.isEmpty() ? List.of() : Attribute.allOf(types);
    List<Step> steps = new ArrayList<>();
    for (List<PrefetchPath> sharing : groups) {
      List<Attribute> attributes = named(sharing, known);
      if (!attributes.isEmpty()) {
        steps.add(
            sharing.get(0).repeats()
                ? repeating(sharing, types, targetsOf(attributes))
                : of(sharing, attributes, targetsOf(attributes)));
      } else if (!PrefetchPath.areOptional(sharing)) {
        throw unknown(sharing, types);
      }
    }
    return steps;
  }

  boolean repeats() {
    return paths.get(0).repeats();
  }

  private static Step of(
      List<PrefetchPath> paths, List<Attribute> attributes, Set<ManagedMappingType> targets) {
    return new Step(paths, attributes, resolve(targets, PrefetchPath.rests(paths)));
  }

  /** The steps after {@code children*} go on from its owners and from all their descendants. */
  private static Step repeating(
      List<PrefetchPath> paths,
      Collection<ManagedMappingType> owners,
      Set<ManagedMappingType> targets) {
    if (named(paths, Attribute.allOf(targets)).isEmpty() && !PrefetchPath.areOptional(paths)) {
      throw unknown(paths, targets);
    }
    Set<ManagedMappingType> reached = new LinkedHashSet<>(owners);
    List<Attribute> attributes;
    do {
      attributes = named(paths, Attribute.allOf(reached));
    } while (reached.addAll(targetsOf(attributes)));
    return of(paths, attributes, reached);
  }

  private static List<Attribute> named(List<PrefetchPath> paths, List<Attribute> known) {
    String name = paths.get(0).name();
    return known.stream().filter(attribute -> attribute.name().equals(name)).toList();
  }

  private static Set<ManagedMappingType> targetsOf(List<Attribute> attributes) {
    Set<ManagedMappingType> targets = new LinkedHashSet<>();
    attributes.forEach(attribute -> targets.addAll(Attribute.targetTypes(attribute.part())));
    return targets;
  }

  private static IllegalArgumentException unknown(
      List<PrefetchPath> paths, Collection<ManagedMappingType> types) {
    return PrefetchPath.misfit(
        paths,
        PrefetchPath.unknown(
            paths.get(0).name(),
            types.isEmpty() ? null : types.iterator().next().getJavaType().getJavaTypeClass(),
            Attribute.allOf(types).stream().map(Attribute::name).toList()));
  }
}
