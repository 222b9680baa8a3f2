package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.explain.Root.Name;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.PlainObjects;
import io.github.zenqueries.internal.lazy.Property;
import io.github.zenqueries.internal.text.OneLine;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Root}s in a model or a body for {@link PathFinder}, and names each, such as
 * {@code orders} or {@code board.getRows()}. It calls no code of the application.
 */
final class RootSearch {
  private static final int DEEPEST = 6;
  private static final int MOST_ROOTS = 32;
  private static final int MOST_VALUES = 200_000;
  private static final Pattern PROPERTY = Pattern.compile("\\p{Ll}\\p{javaJavaIdentifierPart}*");

  private final EntityReader reader;
  private final List<Root> found = new ArrayList<>();
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private int looks;

  private RootSearch(EntityReader reader) {
    this.reader = reader;
  }

  static List<Root> of(ModelSource source, EntityReader reader) {
    RootSearch roots = new RootSearch(reader);
    source
        .model()
        .forEach(
            (name, value) -> roots.search(Name.ofAttribute(name, OneLine.of(name, 100)), value, 0));
    roots.search(Name.BODY, source.body(), 0);
    return roots.found;
  }

  /** The entities, proxies and unloaded collections in a root's value. */
  static List<Object> contents(Object value, EntityReader reader) {
    return Objects.requireNonNullElse(new RootSearch(reader).uniformContents(value), List.of());
  }

  private void search(Name name, @Nullable Object value, int depth) {
    if (value == null || depth > DEEPEST || found.size() == MOST_ROOTS || ++looks > MOST_VALUES) {
      return;
    }
    boolean wholeBody = name.attribute() == null && depth == 0;
    String java = name.java();
    Iterable<?> elements = PlainObjects.elements(value, reader);
    if (elements != null && value instanceof Map<?, ?> map && isWrittenOut(map)) {
      map.forEach(
          (key, held) ->
              search(
                  name.then(
                      wholeBody ? key.toString() : java + ".get(\"" + key + "\")", key.toString()),
                  held,
                  depth + 1));
    } else if (isRoot(value)) {
      found.add(new Root(name, value));
    } else if (elements != null) {
      Object[] keys = value instanceof Map<?, ?> map ? map.keySet().toArray() : new Object[0];
      if (isRoot(keys)) {
        found.add(new Root(name.then(java + ".keySet()", null), keys));
      }
      String stream =
          value instanceof Object[]
              ? "Arrays.stream(" + java + ")"
              : java + (value instanceof Map ? ".values()" : "") + ".stream()";
      searchRows(name.then(stream + ".map(row -> row", null), elements, depth);
    } else if (seen.add(value)) {
      for (Property property : Property.of(value)) {
        String step = property.name();
        if (wholeBody && step != null) {
          search(name.then(step, step), property.in(value), depth + 1);
        } else if (property.access() != null) {
          search(name.then(java + "." + property.access(), step), property.in(value), depth + 1);
        }
      }
    }
  }

  /**
   * Finds roots in the columns of a list of records or arrays.
   *
   * @param lambda the name so far, such as {@code rows.stream().map(row -> row}
   */
  private void searchRows(Name lambda, Iterable<?> elements, int depth) {
    List<Object> rows = new ArrayList<>();
    for (Object row : elements) {
      if (row == null
          || ++looks > MOST_VALUES
          || (!rows.isEmpty() && row.getClass() != rows.get(0).getClass())) {
        return;
      }
      rows.add(row);
    }
    if (rows.isEmpty() || depth > DEEPEST || reader.isEntity(rows.get(0))) {
      return;
    }
    for (Property property : columnsOf(rows)) {
      Name cell = lambda.then(lambda.java() + property.access(), property.name());
      List<@Nullable Object> column = rows.stream().map(property.reader()).toList();
      if (found.size() < MOST_ROOTS && isRoot(column)) {
        found.add(new Root(cell.then(cell.java() + ").toList()", null), column));
      } else if (column.stream().allMatch(this::isPlainCollection)) {
        searchRows(
            cell.then(cell.java() + ").flatMap(rows -> rows.stream()).map(row -> row", null),
            column.stream().flatMap(each -> ((Collection<?>) each).stream()).toList(),
            depth + 1);
      } else if (hasParts(column.get(0))) {
        searchRows(cell, column, depth + 1);
      }
    }
  }

  private boolean isPlainCollection(@Nullable Object cell) {
    return cell instanceof Collection && PlainObjects.elements(cell, reader) != null;
  }

  private static boolean hasParts(@Nullable Object cell) {
    return cell != null && !columnsOf(List.of(cell)).isEmpty();
  }

  /** A row's parts. The access of each is what follows the row: {@code [0]} or {@code .order()}. */
  private static List<Property> columnsOf(List<Object> rows) {
    List<Property> columns = new ArrayList<>();
    if (rows.get(0) instanceof Object[]) {
      int width = rows.stream().mapToInt(Array::getLength).min().orElse(0);
      IntStream.range(0, Math.min(width, MOST_ROOTS))
          .forEach(
              at -> columns.add(new Property(null, "[" + at + "]", row -> Array.get(row, at))));
    }
    for (Property property : Property.of(rows.get(0))) {
      if (property.access() != null) {
        columns.add(new Property(property.name(), "." + property.access(), property.reader()));
      }
    }
    return columns;
  }

  private boolean isRoot(Object value) {
    List<Object> contents = uniformContents(value);
    return contents != null && !contents.isEmpty();
  }

  /**
   * The entities and lazy collections in the value. Null if it holds anything else, or entities of
   * several hierarchies, since one path must fit them all.
   */
  private @Nullable List<Object> uniformContents(Object value) {
    List<Object> contents = new ArrayList<>();
    return flatten(value, 0, contents)
            && contents.stream()
                    .map(reader::hierarchyOf)
                    .filter(Objects::nonNull)
                    .distinct()
                    .count()
                <= 1
        ? contents
        : null;
  }

  private boolean flatten(Object value, int depth, List<Object> contents) {
    Iterable<?> elements = PlainObjects.elements(value, reader);
    if (elements == null) {
      return (reader.isEntity(value) || reader.isCollection(value)) && contents.add(value);
    }
    for (Object element : elements) {
      if (++looks > MOST_VALUES) {
        break;
      }
      if (depth == DEEPEST || (element != null && !flatten(element, depth + 1, contents))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the keys are literals that read as the names of variables. */
  private static boolean isWrittenOut(Map<?, ?> map) {
    return PlainObjects.hasLiteralKeys(map)
        && map.keySet().stream().allMatch(key -> PROPERTY.matcher(key.toString()).matches());
  }
}
