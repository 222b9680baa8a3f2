package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads the hints after a table: MySQL's on indexes, and SQL Server's, which include its locks. */
final class TableHints {
  private static final Set<String> INDEX_HINTS = Set.of("use", "force", "ignore");

  private TableHints() {}

  /** Adds the hints to {@code shape}, and returns the table's tokens without them. */
  static Tokens read(Tokens table, ShapeBuilder shape) {
    List<Token> rest = new ArrayList<>();
    int i = 0;
    while (i < table.size()) {
      int end = Math.min(table.skip(i), table.size());
      if (table.has(i, "with", "(")) {
        end = table.skip(i + 1);
        for (Tokens hint : ConditionGrouping.split(table.slice(i + 2, end - 1), ",")) {
          readHint(hint, shape);
        }
      } else if (table.at(i).isAny(INDEX_HINTS)
          && (table.has(i + 1, "index") || table.has(i + 1, "key"))) {
        end = Math.min(table.skip(TopLevel.find(table, i, at -> table.has(at, "("))), table.size());
        shape.other(table.slice(i, end), Weight.ADVISED);
      } else {
        rest.addAll(table.slice(i, end).list());
      }
      i = end;
    }
    return new Tokens(rest);
  }

  private static void readHint(Tokens hint, ShapeBuilder shape) {
    switch (hint.size() == 1 ? hint.at(0).text() : "") {
      case "updlock", "xlock", "tablockx" -> shape.lock(ShapeAttribute.FOR_UPDATE);
      case "holdlock", "serializable", "repeatableread" -> shape.lock(ShapeAttribute.FOR_SHARE);
      case "readpast" -> shape.other("skip locked", Weight.ADVISED);
      case "rowlock" -> shape.other(hint, Weight.OPTIONAL);
      default -> shape.other(hint, Weight.ADVISED);
    }
  }
}
