package io.github.zenqueries.junit.internal.expectation;

import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.shape.ExpressionSpelling;
import io.github.zenqueries.junit.internal.shape.Join;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.shape.TableAliases;
import io.github.zenqueries.junit.internal.sql.SqlText;
import io.github.zenqueries.junit.internal.sql.TableName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The data behind an {@code ExpectedQuery}, which {@code ShapeMatch} compares with a shape. It is
 * immutable: each {@code with} method returns a copy. A table is a name, or an {@link
 * EntityTables#reference}.
 */
public final class Expectation {
  private final Map<ShapeAttribute, List<String>> attributes = new EnumMap<>(ShapeAttribute.class);
  private final List<Join> joins = new ArrayList<>();
  private final List<String> clauses = new ArrayList<>();
  private final List<Expectation> subqueries = new ArrayList<>();

  /** Those of the where clause; empty if they are not stated. */
  private List<@Nullable Object> values = List.of();

  /** A table that the statement names anywhere. */
  private @Nullable String namedTable;

  private boolean lenient = true;
  private int times = 1;
  private @Nullable String note;

  private Expectation() {}

  /** Leaves everything but the kind open. */
  public static Expectation any(String kind) {
    return new Expectation().with(ShapeAttribute.KIND, List.of(kind));
  }

  public boolean states(ShapeAttribute attribute) {
    return attributes.containsKey(attribute);
  }

  public List<String> get(ShapeAttribute attribute) {
    return attributes.getOrDefault(attribute, List.of());
  }

  public List<Join> joins() {
    return Collections.unmodifiableList(joins);
  }

  List<String> clauses() {
    return clauses;
  }

  List<Expectation> subqueries() {
    return subqueries;
  }

  List<@Nullable Object> values() {
    return values;
  }

  @Nullable String namedTable() {
    return namedTable;
  }

  boolean lenient() {
    return lenient;
  }

  public int times() {
    return times;
  }

  @Nullable String note() {
    return note;
  }

  /** Whether it can be compared with a statement that could not be parsed. */
  boolean needsNoShape() {
    return lenient
        && attributes.size() == 1
        && joins.isEmpty()
        && clauses.isEmpty()
        && subqueries.isEmpty();
  }

  public Expectation with(ShapeAttribute attribute, List<String> value) {
    return copy(changed -> changed.attributes.put(attribute, attribute.normalize(value)));
  }

  public Expectation withJoin(Join join) {
    return copy(changed -> changed.joins.add(join));
  }

  public Expectation withConditionOfLastJoin(String condition) {
    int last = joins.size() - 1;
    return copy(changed -> changed.joins.set(last, joins.get(last).on(condition)));
  }

  public Expectation withClause(String clause) {
    return copy(changed -> changed.clauses.add(clause));
  }

  public Expectation withSubquery(Expectation subquery) {
    return copy(changed -> changed.subqueries.add(subquery));
  }

  public Expectation withValues(List<@Nullable Object> values) {
    return copy(changed -> changed.values = values);
  }

  public Expectation withNamedTable(String table) {
    return copy(changed -> changed.namedTable = table);
  }

  public Expectation withLenient(boolean lenient) {
    return copy(changed -> changed.lenient = lenient);
  }

  public Expectation withTimes(int times) {
    return copy(changed -> changed.times = times);
  }

  public Expectation withNote(String note) {
    return copy(changed -> changed.note = note);
  }

  /** The aliases with which its expressions are spelled: on pizza, "pizza.name" becomes "name". */
  public TableAliases aliases() {
    TableAliases aliases = new TableAliases(null);
    get(ShapeAttribute.TABLE).stream()
        .filter(table -> !EntityTables.isReference(table))
        .map(TableName::normalize)
        .forEach(table -> aliases.add(table, table));
    return aliases;
  }

  /**
   * A copy with table names in place of entity references, as {@link EntityTables#own} gives them.
   */
  public Expectation withTablesOfEntities(Set<String> seen) {
    UnaryOperator<String> resolve =
        table ->
            EntityTables.isReference(table)
                ? ExpressionSpelling.table(EntityTables.own(table, seen))
                : table;
    return copy(
        changed -> {
          changed.joins.replaceAll(
              join -> new Join(join.type(), resolve.apply(join.table()), join.condition()));
          changed.subqueries.replaceAll(subquery -> subquery.withTablesOfEntities(seen));
          if (get(ShapeAttribute.TABLE).stream().anyMatch(EntityTables::isReference)) {
            changed.attributes.put(
                ShapeAttribute.TABLE, get(ShapeAttribute.TABLE).stream().map(resolve).toList());
            changed.spellAgain();
          }
        });
  }

  private void spellAgain() {
    TableAliases aliases = aliases();
    UnaryOperator<String> spell = text -> ExpressionSpelling.of(SqlText.expression(text), aliases);
    attributes.replaceAll(
        (attribute, value) ->
            attribute == ShapeAttribute.KIND || attribute == ShapeAttribute.TABLE
                ? value
                : attribute.normalize(value.stream().map(spell).toList()));
    clauses.replaceAll(spell);
    joins.replaceAll(
        join ->
            join.condition() == null
                ? join
                : join.on(Join.condition(SqlText.expression(join.condition()), aliases)));
  }

  private Expectation copy(Consumer<Expectation> change) {
    Expectation copy = new Expectation();
    copy.attributes.putAll(attributes);
    copy.joins.addAll(joins);
    copy.clauses.addAll(clauses);
    copy.subqueries.addAll(subqueries);
    copy.values = values;
    copy.namedTable = namedTable;
    copy.lenient = lenient;
    copy.times = times;
    copy.note = note;
    change.accept(copy);
    return copy;
  }
}
