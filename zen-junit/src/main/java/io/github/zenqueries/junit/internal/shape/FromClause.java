package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;
import net.sf.jsqlparser.schema.Table;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.TableFunction;
import org.jspecify.annotations.Nullable;

/** Collects the main table and the joins of one statement, and their aliases. */
public final class FromClause {
  public static final String INNER = "inner";
  public static final String CROSS = "cross";

  private final TableAliases aliases;
  private final List<String> main = new ArrayList<>();
  private final List<String> joins = new ArrayList<>();

  public FromClause(TableAliases aliases) {
    this.aliases = aliases;
  }

  public List<String> main() {
    return main;
  }

  public List<String> joins() {
    return joins;
  }

  /** The first item is the main table; the rest are joined by {@code type}. */
  public void add(@Nullable FromItem item, String type) {
    if (item instanceof ParenthesedFromItem group
        && (group.getAlias() == null || group.getJoins() != null)) {
      // Hibernate writes "left join (a join b)" or "left join a left join b" for one association.
      String inherited = main.isEmpty() ? INNER : type;
      add(group.getFromItem(), type);
      addJoins(group.getJoins(), inherited);
    } else if (item != null) {
      String table = name(item);
      aliases.add(table, item.getAlias() == null ? table : lastPart(item.getAlias().getName()));
      if (main.isEmpty()) {
        main.add(ExpressionSpelling.name(table));
      } else {
        joins.add(type + " " + ExpressionSpelling.name(table));
      }
    }
  }

  public void addJoins(@Nullable List<Join> joins) {
    addJoins(joins, INNER);
  }

  private void addJoins(@Nullable List<Join> joins, String plainType) {
    for (Join join : joins == null ? List.<Join>of() : joins) {
      add(join.getFromItem(), type(join, plainType));
    }
  }

  private static String type(Join join, String plainType) {
    if (join.isLeft() || (join.isApply() && join.isOuter())) {
      return "left";
    }
    if (join.isRight()) {
      return "right";
    }
    if (join.isFull()) {
      return "full";
    }
    return join.isCross() || join.isSimple() ? CROSS : plainType;
  }

  private static String name(FromItem item) {
    if (item instanceof Table table) {
      return lastPart(table.getFullyQualifiedName());
    }
    return item instanceof TableFunction function
        ? lastPart(function.getFunction().getName())
        : TableAliases.SUBQUERY;
  }

  private static String lastPart(String name) {
    Tokens parts = Lexer.lex(name);
    return parts.at(parts.size() - 1).text();
  }
}
