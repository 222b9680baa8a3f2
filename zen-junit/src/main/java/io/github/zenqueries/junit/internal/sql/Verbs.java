package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.Map;
import java.util.Set;

/** Finds the words that say what a statement does. */
public final class Verbs {
  private static final Map<String, SqlKind> KINDS =
      Map.ofEntries(
          Map.entry("select", SqlKind.SELECT),
          Map.entry("values", SqlKind.SELECT),
          Map.entry("table", SqlKind.SELECT),
          Map.entry("insert", SqlKind.INSERT),
          Map.entry("update", SqlKind.UPDATE),
          Map.entry("delete", SqlKind.DELETE),
          Map.entry("merge", SqlKind.MERGE),
          Map.entry("replace", SqlKind.MERGE),
          Map.entry("upsert", SqlKind.MERGE),
          Map.entry("call", SqlKind.CALL),
          Map.entry("exec", SqlKind.CALL),
          Map.entry("execute", SqlKind.CALL));
  private static final Set<String> WRITES =
      Set.of("insert", "update", "delete", "merge", "replace", "upsert");
  private static final Set<String> MODIFIERS =
      Set.of("low_priority", "high_priority", "delayed", "quick", "ignore", "all", "overwrite");
  private static final Set<String> BEFORE_VERB = Set.of("(", "{", "=");
  private static final Set<String> BEFORE_CTE_NAME = Set.of("with", "recursive", ",");
  private static final Set<String> BEFORE_NESTED_WRITE =
      Set.of("as", "materialized", "table", "copy");

  /** After these, a word such as "update" names a column, a lock or a foreign key's action. */
  private static final Set<String> BEFORE_NO_VERB =
      Set.of(
          ".",
          ",",
          "(",
          "=",
          "select",
          "distinct",
          "as",
          "by",
          "where",
          "and",
          "or",
          "not",
          "set",
          "from",
          "join",
          "for",
          "key",
          "keep",
          "on",
          "do",
          "when");

  private Verbs() {}

  public static SqlKind kind(Token verb) {
    return verb.isAny(KINDS.keySet())
        ? KINDS.getOrDefault(verb.text(), SqlKind.OTHER)
        : SqlKind.OTHER;
  }

  /** The index of the main verb: past a JDBC escape, parentheses and a with clause. */
  public static int main(Tokens statement) {
    int i = 0;
    while (statement.at(i).isAny(BEFORE_VERB) || statement.at(i).isValue()) {
      i++;
    }
    i = afterWithClause(statement, i);
    while (statement.has(i, "(")) {
      i++;
    }
    return i;
  }

  /** The index after the with clause that starts at {@code index}, if one does. */
  public static int afterWithClause(Tokens statement, int index) {
    if (!statement.has(index, "with")) {
      return index;
    }
    return TopLevel.find(
        statement,
        index,
        i ->
            statement.has(i - 1, ")", "(")
                || (statement.at(i).isAny(KINDS.keySet())
                    && !statement.at(i - 1).isAny(BEFORE_CTE_NAME)));
  }

  /** Whether the token is a parenthesis around an insert, update, delete or merge. */
  public static boolean opensWrite(Tokens tokens, int index) {
    return tokens.has(index, "(")
        && tokens.at(index + 1).isAny(WRITES)
        && tokens.at(index + 2).isName()
        && tokens.at(index - 1).isAny(BEFORE_NESTED_WRITE);
  }

  /** Whether a write starts here: the statement itself, a nested one, or a step of a block. */
  static boolean startsWrite(Tokens tokens, int index) {
    Token verb = tokens.at(index);
    if (!verb.isAny(WRITES)) {
      return false;
    }
    if (index == 0 || opensWrite(tokens, index - 1)) {
      return true;
    }
    int target = target(tokens, index);
    if (tokens.at(index - 1).isAny(BEFORE_NO_VERB) && !tokens.has(index - 2, "nocount", "on")) {
      return false;
    }
    if (verb.is("update")) {
      return !tokens.has(target, "set")
          && TopLevel.find(tokens, target, i -> tokens.has(i, "set")) < tokens.size();
    }
    if (verb.is("insert") || verb.is("delete")) {
      return TableName.at(tokens, target) != null
          && !tokens.has(target, "values")
          && !tokens.has(target, "where")
          && !tokens.has(target, "when");
    }
    return tokens.has(target, "into")
        || (verb.is("merge")
            && !tokens.has(target, "join")
            && TopLevel.find(tokens, target, i -> tokens.has(i, "using")) < tokens.size());
  }

  /** The index after a write's verb and its modifiers: of "into", "from" or the table. */
  public static int target(Tokens tokens, int verb) {
    int i = verb + 1;
    while (true) {
      if (tokens.at(i).isAny(MODIFIERS) || tokens.has(i, "first", "when")) {
        i++;
      } else if (tokens.has(i, "or") || (tokens.has(i, "top") && tokens.at(i + 1).isValue())) {
        i += 2;
      } else if (tokens.has(i, "top", "(")) {
        i = tokens.skip(i + 1);
        i += tokens.has(i, "percent") ? 1 : 0;
      } else {
        return Math.min(i, tokens.size());
      }
    }
  }
}
