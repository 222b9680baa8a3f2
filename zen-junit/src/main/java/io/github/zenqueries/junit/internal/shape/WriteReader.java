package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import io.github.zenqueries.junit.internal.sql.Verbs;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an insert, an update, a delete or a merge. */
final class WriteReader {
  private static final Set<Clause.Type> UPDATE_CLAUSES =
      EnumSet.complementOf(EnumSet.of(Clause.Type.USING, Clause.Type.OTHER));
  private static final Set<Clause.Type> DELETE_CLAUSES =
      EnumSet.complementOf(EnumSet.of(Clause.Type.SET, Clause.Type.OTHER));
  private static final Set<Clause.Type> ENDINGS =
      EnumSet.of(Clause.Type.HINT, Clause.Type.RETURNING);
  private static final Set<String> ROW_SOURCES =
      Set.of("values", "value", "default", "set", "select", "table", "exec", "execute");

  private final ShapeBuilder shape;
  private final FromClause from;
  private final ClauseReader clauses;

  WriteReader(ShapeBuilder shape, FromClause from) {
    this.shape = shape;
    this.from = from;
    this.clauses = new ClauseReader(shape);
  }

  void read(Tokens write) throws UnparsableSqlException {
    int target = Verbs.target(write, 0);
    int modifiers = clauses.readTop(write, 1);
    shape.other(write.slice(Math.min(modifiers, target), target), Weight.ADVISED);
    boolean preposition = write.has(target, "into") || write.has(target, "from");
    target += preposition ? 1 : 0;
    Tokens rest =
        TopLevel.rest(
            write, write.has(target, "table") && write.has(0, "insert") ? target + 1 : target);
    if (write.has(0, "update")) {
      readChange(Clause.split(rest, UPDATE_CLAUSES), false);
    } else if (write.has(0, "delete")) {
      readChange(Clause.split(rest, DELETE_CLAUSES), true);
    } else if (write.has(0, "merge") && TopLevel.contains(rest, "using")) {
      readMerge(rest);
    } else {
      readInsert(rest);
    }
  }

  private void readChange(List<Clause> parts, boolean delete) throws UnparsableSqlException {
    boolean assigns = false;
    for (Clause part : parts) {
      if (part.type() == Clause.Type.FROM || part.type() == Clause.Type.USING) {
        from.read(part.body(), Join.CROSS);
      } else if (part.type() == Clause.Type.SET) {
        assigns = true;
        readAssignments(part.body());
      }
    }
    if (!delete && !assigns) {
      throw new UnparsableSqlException("it sets nothing");
    }
    Tokens targets = parts.get(0).body();
    int comma = delete ? TopLevel.find(targets, ",") : targets.size();
    from.readTarget(
        targets.slice(0, comma),
        delete && parts.stream().anyMatch(part -> part.type() == Clause.Type.FROM));
    if (comma < targets.size()) {
      shape.other(targets, Weight.ADVISED);
    }
    clauses.read(parts);
  }

  private void readAssignments(Tokens assignments) throws UnparsableSqlException {
    for (Tokens assignment : ConditionGrouping.split(assignments, ",")) {
      int equals = TopLevel.find(assignment, "=");
      if (equals == assignment.size()) {
        throw new UnparsableSqlException("an assignment has no \"=\"");
      }
      readColumns(
          assignment.has(0, "(")
              ? assignment.slice(1, assignment.closing(0))
              : assignment.slice(0, equals));
      // SQL Server needs no semicolon before a further statement.
      if (TopLevel.contains(assignment, "select") || TopLevel.contains(assignment, "insert")) {
        throw new UnparsableSqlException("it holds several statements");
      }
    }
  }

  private void readColumns(Tokens columns) throws UnparsableSqlException {
    for (Tokens column : ConditionGrouping.split(columns, ",")) {
      shape.add(ShapeAttribute.COLUMNS, column);
    }
  }

  private void readMerge(Tokens merge) throws UnparsableSqlException {
    int using = TopLevel.find(merge, "using");
    int when =
        TopLevel.find(
            merge,
            using,
            i -> merge.has(i, "when", "matched") || merge.has(i, "when", "not", "matched"));
    from.read(merge.slice(0, using), Join.INNER);
    from.read(merge.slice(using + 1, when), Join.INNER);
    List<Clause> parts = Clause.split(TopLevel.rest(merge, when), ENDINGS);
    Tokens actions = parts.get(0).tokens();
    boolean plainUpsert =
        Stream.of("delete", "where", "and", "source")
            .noneMatch(word -> TopLevel.contains(actions, word));
    shape.other(actions, plainUpsert ? Weight.ADVISED : Weight.REQUIRED);
    clauses.read(parts);
  }

  private void readInsert(Tokens insert) throws UnparsableSqlException {
    TableName table = TableName.at(insert, 0);
    if (table == null) {
      throw new UnparsableSqlException("a table is missing");
    }
    int rows =
        TopLevel.find(
            insert,
            table.end(),
            i ->
                (insert.at(i).isAny(ROW_SOURCES) && !insert.has(i - 2, "overriding"))
                    || (insert.has(i, "with") && !insert.has(i + 1, "("))
                    || Subqueries.opensAt(insert, i)
                    || insert.has(i, "(", "("));
    readInsertTarget(
        insert.slice(0, rows), !insert.has(rows, "values") && !insert.has(rows, "value"));
    List<Clause> parts = Clause.split(TopLevel.rest(insert, rows), ENDINGS);
    Tokens source = parts.get(0).tokens();
    int conflict =
        TopLevel.find(
            source,
            0,
            i -> source.has(i, "on", "conflict") || source.has(i, "on", "duplicate", "key"));
    readRows(source.slice(0, conflict));
    shape.other(TopLevel.rest(source, conflict), Weight.ADVISED);
    clauses.read(parts);
  }

  private void readInsertTarget(Tokens target, boolean selects) throws UnparsableSqlException {
    int output =
        TopLevel.find(target, 1, i -> target.has(i, "output") || target.has(i, "key", "("));
    shape.other(
        TopLevel.rest(target, output),
        target.has(output, "key") ? Weight.ADVISED : Weight.OPTIONAL);
    Tokens head = target.slice(0, output);
    int columns =
        TopLevel.find(
            head,
            0,
            i -> head.has(i, "(") && !head.has(i - 1, "with") && !head.has(i - 1, "partition"));
    from.read(head.slice(0, columns), Join.INNER);
    if (columns < head.size() && !head.has(columns + 1, ")")) {
      readColumns(head.slice(columns + 1, head.closing(columns)));
      if (selects && head.closing(columns) > columns + 2) {
        shape.columnNames("into", head.slice(columns, head.skip(columns)));
      }
    }
    shape.other(TopLevel.rest(head, head.skip(columns)), Weight.ADVISED);
  }

  private void readRows(Tokens rows) throws UnparsableSqlException {
    if (rows.size() == 0) {
      throw new UnparsableSqlException("it has no values");
    }
    if (rows.has(0, "set")) {
      readAssignments(TopLevel.rest(rows, 1));
    } else if (rows.has(0, "values") || rows.has(0, "value") || rows.has(0, "default")) {
      int end =
          TopLevel.find(
              rows, 1, i -> rows.at(i).isName() && rows.has(i - 1, ")") && !rows.has(i, "as"));
      shape.other(TopLevel.rest(rows, end), Weight.REQUIRED);
    } else {
      shape.branch(rows);
    }
  }
}
