package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out from its tokens what one statement does. */
public final class StatementKinds {
  private static final Map<String, QueryKind> VERBS =
      Map.of(
          "select", QueryKind.SELECT,
          "values", QueryKind.SELECT,
          "table", QueryKind.SELECT,
          "insert", QueryKind.INSERT,
          "update", QueryKind.UPDATE,
          "delete", QueryKind.DELETE,
          "merge", QueryKind.MERGE,
          "replace", QueryKind.MERGE,
          "call", QueryKind.CALL,
          "exec", QueryKind.CALL);
  private static final Set<String> WRITES = Set.of("insert", "update", "delete", "merge");
  private static final Set<String> BEFORE_VERB = Set.of("(", "{", "=");
  private static final Set<String> BEFORE_CTE_NAME = Set.of("with", "recursive", ",");
  private static final Set<String> DUMMY_TABLES = Set.of("dual", "sysdummy1");

  private StatementKinds() {}

  /** The main kind, then those of any writes nested in the statement. */
  public static List<QueryKind> of(Tokens statement, Set<String> tables) {
    QueryKind main = VERBS.getOrDefault(statement.at(verb(statement)).text(), QueryKind.OTHER);
    if (main == QueryKind.OTHER) {
      return List.of(main);
    }
    List<QueryKind> kinds = new ArrayList<>();
    boolean sequence = false;
    for (int i = 0; i < statement.size(); i++) {
      if (opensWrite(statement, i)) {
        kinds.add(VERBS.getOrDefault(statement.at(i + 1).text(), QueryKind.OTHER));
      }
      sequence |= takesNextValue(statement, i);
    }
    if (sequence && kinds.isEmpty() && onlyReturnsValues(statement, main, tables)) {
      return List.of(QueryKind.SEQUENCE);
    }
    // A select around a write only hands back what was written.
    if (main != QueryKind.SELECT || kinds.isEmpty()) {
      kinds.add(0, main);
    }
    // Hibernate writes some bulk updates and deletes as a merge.
    for (int i = 0; main == QueryKind.MERGE && i < statement.size(); i++) {
      if (statement.has(i, "then") && statement.at(i + 1).isAny(WRITES)) {
        kinds.add(VERBS.getOrDefault(statement.at(i + 1).text(), QueryKind.OTHER));
      }
    }
    return kinds;
  }

  /** The index of the main verb: past a JDBC escape, parentheses and a with clause. */
  public static int verb(Tokens statement) {
    int i = 0;
    while (statement.at(i).isAny(BEFORE_VERB) || statement.at(i).isValue()) {
      i++;
    }
    if (statement.has(i, "with")) {
      while (i < statement.size()
          && (!statement.at(i).isAny(VERBS.keySet())
              || statement.at(i - 1).isAny(BEFORE_CTE_NAME))) {
        boolean opensMainStatement = statement.has(i - 1, ")") || statement.has(i - 1, "(");
        i = opensMainStatement ? i + 1 : statement.skip(i);
      }
    }
    return i;
  }

  /** Whether the token is a parenthesis around an insert, update, delete or merge. */
  public static boolean opensWrite(Tokens tokens, int index) {
    return tokens.has(index, "(")
        && tokens.at(index + 1).isAny(WRITES)
        && tokens.at(index + 2).isName()
        && (tokens.has(index - 1, "as")
            || tokens.has(index - 1, "materialized")
            || tokens.has(index - 1, "table"));
  }

  private static boolean takesNextValue(Tokens tokens, int index) {
    return tokens.has(index, "next", "value", "for")
        || tokens.has(index, "nextval", "(")
        || tokens.has(index, ".", "nextval");
  }

  private static boolean onlyReturnsValues(Tokens statement, QueryKind main, Set<String> tables) {
    return main == QueryKind.SELECT
        ? DUMMY_TABLES.containsAll(tables)
        : main == QueryKind.CALL && takesNextValue(statement, verb(statement) + 1);
  }
}
