package io.github.zenqueries.junit.internal.hibernate;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Maps entity classes to their tables, for {@code onTable(Pizza.class)} and {@code
 * select(Pizza.class)}. {@code HibernateObserver} fills it, and it needs no Hibernate itself. A
 * check may be made before Hibernate starts, so it holds a {@link #reference} until statements are
 * compared.
 */
public final class EntityTables {
  /**
   * An entity's own table, and {@code all} that hold its rows: secondary and inherited ones too.
   */
  record Mapping(String own, Set<String> all) {}

  private static final String SUFFIX = ".class";

  /** By reference. Two applications may map one class differently; the latest comes first. */
  private static final Map<String, List<Mapping>> MAPPINGS = new ConcurrentHashMap<>();

  private EntityTables() {}

  static void register(String className, Mapping mapping) {
    MAPPINGS.merge(
        className + SUFFIX,
        List.of(mapping),
        (known, added) -> Stream.concat(added.stream(), known.stream()).distinct().toList());
  }

  /** A placeholder for the entity's table, such as "com.shop.Pizza.class". */
  public static String reference(Class<?> entity) {
    return Objects.requireNonNull(entity, "entity").getName() + SUFFIX;
  }

  public static boolean isReference(String table) {
    return table.endsWith(SUFFIX);
  }

  /** A reference as Java source, "Pizza.class". A table's name stays as it is. */
  public static String show(String table) {
    return isReference(table) ? table.replaceFirst("^.*[.$](?=[^.$]+\\.class$)", "") : table;
  }

  /** The tables that a reference or a name stands for; none for a class that is not mapped. */
  public static Set<String> all(String table) {
    return isReference(table)
        ? mappings(table).flatMap(mapping -> mapping.all().stream()).collect(Collectors.toSet())
        : Set.of(table);
  }

  /**
   * The entity's own table. If applications map it differently, one in {@code seen} is preferred.
   */
  public static String own(String reference, Set<String> seen) {
    requireMapped(reference);
    List<String> tables = mappings(reference).map(Mapping::own).toList();
    return tables.stream().filter(seen::contains).findFirst().orElse(tables.get(0));
  }

  /** The tables of the entities with this simple name, in any letter case. */
  public static Set<String> ofEntityNamed(String name) {
    return MAPPINGS.keySet().stream()
        .filter(reference -> show(reference).equalsIgnoreCase(name + SUFFIX))
        .flatMap(reference -> mappings(reference).map(Mapping::own))
        .collect(Collectors.toSet());
  }

  public static void requireMapped(String table) {
    if (isReference(table) && !MAPPINGS.containsKey(table)) {
      throw new IllegalArgumentException(
          table
              + " is not an entity of any Hibernate that has started in this JVM, so its table is unknown. Name the table instead.");
    }
  }

  private static Stream<Mapping> mappings(String reference) {
    return MAPPINGS.getOrDefault(reference, List.of()).stream();
  }
}
