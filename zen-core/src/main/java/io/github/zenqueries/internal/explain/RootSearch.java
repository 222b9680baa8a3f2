package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.PlainObjects;
import io.github.zenqueries.internal.text.OneLine;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Root}s in a model or a body for {@link PathFinder}, and names each in Java, such
 * as {@code orders} or {@code board.getRows()}. It calls no code of the application.
 */
final class RootSearch {
  private static final int DEEPEST = 6;
  private static final int MOST_ROOTS = 32;
  private static final int MOST_VALUES = 200_000;
  private static final String BODY = "result";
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
    source.model().forEach((name, value) -> roots.search(name, OneLine.of(name, 100), value, 0));
    roots.search(null, BODY, source.body(), 0);
    return roots.found;
  }

  /** The entities, proxies and unloaded collections in a root's value. */
  static List<Object> contents(Object value, EntityReader reader) {
    return Objects.requireNonNullElse(new RootSearch(reader).uniformContents(value), List.of());
  }

  private void search(@Nullable String attribute, String name, @Nullable Object value, int depth) {
    if (value == null || depth > DEEPEST || found.size() == MOST_ROOTS || ++looks > MOST_VALUES) {
      return;
    }
    boolean wholeBody = attribute == null && depth == 0;
    Iterable<?> elements = PlainObjects.elements(value, reader);
    if (elements != null && value instanceof Map<?, ?> map && isWrittenOut(map)) {
      map.forEach(
          (key, held) ->
              search(
                  attribute,
                  wholeBody ? key.toString() : name + ".get(\"" + key + "\")",
                  held,
                  depth + 1));
    } else if (isRoot(value)) {
      found.add(new Root(attribute, name, value));
    } else if (elements != null) {
      Object[] keys = value instanceof Map<?, ?> map ? map.keySet().toArray() : new Object[0];
      if (isRoot(keys)) {
        found.add(new Root(attribute, name + ".keySet()", keys));
      }
      String stream =
          value instanceof Object[]
              ? "Arrays.stream(" + name + ")"
              : name + (value instanceof Map ? ".values()" : "") + ".stream()";
      searchRows(attribute, stream + ".map(row -> row", elements, depth);
    } else if (seen.add(value)) {
      for (Property property : Property.of(value)) {
        if (wholeBody && property.name() != null) {
          search(attribute, property.name(), property.in(value), depth + 1);
        } else if (property.access() != null) {
          search(attribute, name + "." + property.access(), property.in(value), depth + 1);
        }
      }
    }
  }

  /**
   * Finds roots in the columns of a list of records or arrays.
   *
   * @param lambda the root's name so far, such as {@code rows.stream().map(row -> row}
   */
  private void searchRows(
      @Nullable String attribute, String lambda, Iterable<?> elements, int depth) {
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
    columnsOf(rows)
        .forEach(
            (access, cell) -> {
              List<@Nullable Object> column = rows.stream().map(cell).toList();
              if (found.size() < MOST_ROOTS && isRoot(column)) {
                found.add(new Root(attribute, lambda + access + ").toList()", column));
              } else if (hasParts(column.get(0))) {
                searchRows(attribute, lambda + access, column, depth + 1);
              }
            });
  }

  private static boolean hasParts(@Nullable Object cell) {
    return cell != null && !columnsOf(List.of(cell)).isEmpty();
  }

  /**
   * The readers of a row's parts, by the Java that follows the row: {@code [0]} or {@code
   * .order()}.
   */
  private static Map<String, Function<Object, @Nullable Object>> columnsOf(List<Object> rows) {
    Map<String, Function<Object, @Nullable Object>> columns = new LinkedHashMap<>();
    if (rows.get(0) instanceof Object[]) {
      int width = rows.stream().mapToInt(Array::getLength).min().orElse(0);
      IntStream.range(0, Math.min(width, MOST_ROOTS))
          .forEach(index -> columns.put("[" + index + "]", row -> Array.get(row, index)));
    }
    for (Property property : Property.of(rows.get(0))) {
      if (property.access() != null) {
        columns.put("." + property.access(), property.reader());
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

  /**
   * Whether the keys are literals in someone's source, as in {@code Map.of("orders", orders)}.
   * Other keys are data, and must not be printed.
   */
  @SuppressWarnings("ReferenceEquality") // the JVM pools literals
  private static boolean isWrittenOut(Map<?, ?> map) {
    return map.keySet().stream()
        .allMatch(
            key ->
                key instanceof String text
                    && PROPERTY.matcher(text).matches()
                    && String.valueOf(text.toCharArray()).intern() == text);
  }
}
