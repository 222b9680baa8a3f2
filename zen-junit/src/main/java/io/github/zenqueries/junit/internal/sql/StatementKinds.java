package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds out from its tokens what one statement does. */
final class StatementKinds {
  private static final Set<String> ACTIONS = Set.of("insert", "update", "delete");
  private static final Set<String> BEFORE_STEP = Set.of("", "begin", "then", "else", "loop");

  /** Words that can start a step of a block, and that name no procedure. */
  private static final Set<String> CONTROL =
      Set.of(
          ("begin end declare if elsif else while for loop case return exit raise null commit"
                  + " rollback work tran transaction try catch atomic break continue throw")
              .split(" "));

  private StatementKinds() {}

  /** The main kind, then those of any other writes in the statement. */
  static List<SqlKind> of(Tokens statement, Set<String> tables) {
    int verb = Verbs.main(statement);
    SqlKind main = Verbs.kind(statement.at(verb));
    if (main == SqlKind.OTHER) {
      return ofUtility(statement);
    }
    List<SqlKind> kinds = writes(statement, verb);
    // A select around a write only hands back what was written.
    if (main != SqlKind.SELECT || kinds.isEmpty()) {
      kinds.add(0, main);
    }
    return kinds.size() == 1 && SequenceFetches.isOne(statement, kinds.get(0), tables)
        ? List.of(SqlKind.SEQUENCE)
        : kinds;
  }

  /**
   * The kinds of one part of a block, between two semicolons, with writes first. A part such as
   * "end if" has none.
   */
  static List<SqlKind> ofBlockPart(Tokens part) {
    List<SqlKind> kinds = writes(part, -1);
    for (int i = 0; i < part.size(); i = part.skip(i)) {
      SqlKind kind = Verbs.kind(part.at(i));
      if (kind == SqlKind.CALL || callsByName(part, i)) {
        kinds.add(SqlKind.CALL);
      } else if (part.has(i, "select") && kinds.isEmpty()) {
        kinds.add(SqlKind.SELECT);
      }
    }
    return kinds;
  }

  /** PL/SQL calls a procedure without a verb, and a function as in "? := total(?)". */
  private static boolean callsByName(Tokens part, int index) {
    if (!part.at(index - 1).isAny(BEFORE_STEP)) {
      return false;
    }
    boolean assigns = part.at(index).isValue() && part.has(index + 1, ":", "=");
    int start = assigns ? index + 3 : part.has(index, "perform") ? index + 1 : index;
    int end = part.endOfName(start) + 1;
    return part.at(start).isName()
        && !part.at(start).isAny(CONTROL)
        && Verbs.kind(part.at(start)) == SqlKind.OTHER
        && (end == part.size() || (part.has(end, "(") && part.skip(end) == part.size()));
  }

  /**
   * The kinds of a statement with no known verb: OTHER, and also INSERT for "copy ... from" or
   * DELETE for "explain analyze delete ...".
   */
  private static List<SqlKind> ofUtility(Tokens statement) {
    List<SqlKind> kinds = new ArrayList<>(List.of(SqlKind.OTHER));
    if (statement.has(0, "set", "nocount")) {
      // SQL Server needs no semicolon before the next statement.
      kinds.addAll(0, ofBlockPart(statement));
    } else if ((statement.has(0, "copy") && TopLevel.contains(statement, "from"))
        || statement.has(0, "load", "data")
        || statement.has(0, "bulk", "insert")) {
      kinds.add(SqlKind.INSERT);
    } else if (statement.has(0, "copy", "(")
        || statement.has(0, "explain", "analyze")
        || statement.has(0, "explain", "(", "analyze")) {
      kinds.addAll(writes(statement, -1));
    }
    return kinds;
  }

  /**
   * The kinds of the nested writes, and of the actions of a merge or upsert. The verb at {@code
   * main} itself is left out; -1 leaves out none.
   */
  private static List<SqlKind> writes(Tokens statement, int main) {
    List<SqlKind> kinds = new ArrayList<>();
    boolean merging = false;
    for (int i = 0; i < statement.size(); i++) {
      SqlKind kind = Verbs.kind(statement.at(i));
      boolean write = Verbs.startsWrite(statement, i);
      boolean action =
          merging
              && statement.at(i).isAny(ACTIONS)
              && (statement.has(i - 1, "then") || statement.has(i, "delete", "where"));
      if ((write && i != main) || action) {
        kinds.add(kind);
      }
      merging |= kind == SqlKind.MERGE && (write || i == main);
      if ((write || i == main) && replacesRows(statement, i)) {
        kinds.addAll(List.of(SqlKind.INSERT, SqlKind.UPDATE));
      } else if (updatesOnConflict(statement, i)) {
        kinds.add(SqlKind.UPDATE);
      }
    }
    return kinds;
  }

  /** An upsert that spells out no actions: "replace into", or H2's "merge into ... key". */
  private static boolean replacesRows(Tokens statement, int verb) {
    return statement.has(verb, "insert", "or", "replace")
        || statement.has(verb, "update", "or", "insert")
        || (Verbs.kind(statement.at(verb)) == SqlKind.MERGE
            && TopLevel.find(statement, verb, i -> statement.has(i, "when")) == statement.size());
  }

  private static boolean updatesOnConflict(Tokens statement, int index) {
    if (!statement.has(index, "duplicate", "key", "update")) {
      return statement.has(index, "do", "update", "set");
    }
    // MySQL has no "do nothing", so Hibernate assigns a column of the table to itself.
    Token column = statement.at(index + 3);
    int last = statement.size() - 1;
    TableName table = TableName.at(statement, TopLevel.find(statement, "into") + 1);
    boolean ownColumn =
        last == index + 5
            || (last == index + 7
                && table != null
                && statement.at(index + 5).text().equals(table.name()));
    return !ownColumn || !statement.at(last).text().equals(column.text());
  }
}
