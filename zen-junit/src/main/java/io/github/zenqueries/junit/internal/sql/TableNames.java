package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.text.JavaSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** Finds the tables that one statement names, in one pass over its tokens. */
public final class TableNames {
  private static final Set<String> VERBS =
      Set.of("select", "insert", "delete", "merge", "values", "with");
  private static final Set<String> BEFORE_STATEMENT = Set.of("", "(", ")");
  private static final Set<String> MODIFIERS =
      Set.of("only", "lateral", "ignore", "low_priority", "table", "if", "not", "exists");
  private static final Set<String> AFTER_TABLES =
      Set.of(
          "where",
          "group",
          "having",
          "window",
          "order",
          "limit",
          "offset",
          "fetch",
          "set",
          "update",
          "returning",
          "conflict");

  /** What a pair of parentheses holds at the current token. */
  private enum Clause {
    /** An expression, where "from" may belong to a function such as extract. */
    EXPRESSION,
    STATEMENT,
    /** A list in which a comma is followed by a table. */
    TABLES
  }

  private final Tokens tokens;
  private final Set<String> found = new LinkedHashSet<>();
  private final Deque<Clause> enclosing = new ArrayDeque<>();
  private Clause clause = Clause.STATEMENT;
  private boolean tableIsNext;

  private TableNames(Tokens tokens) {
    this.tokens = tokens;
  }

  /** In lower case, without quotes and schema. */
  public static Set<String> in(Tokens statement) {
    TableNames names = new TableNames(statement);
    int index = 0;
    while (index < statement.size()) {
      index = names.read(index) + 1;
    }
    return names.found;
  }

  /** A table name given by a user, in the form that {@link #in} returns. */
  public static String normalize(String table) {
    Tokens name = Lexer.lex(Objects.requireNonNull(table, "table"));
    int end = name.endOfName(0);
    if (!name.at(end).isName() || end != name.size() - 1) {
      throw new IllegalArgumentException(
          "Not a table name: "
              + JavaSource.literal(table)
              + ". Give it without an alias, and in quotes if SQL needs them.");
    }
    return name.at(end).text();
  }

  /** Returns the index of the last token that it used. */
  private int read(int index) {
    Token token = tokens.at(index);
    if (token.is("(")) {
      enclosing.push(clause);
      tableIsNext &= !tokens.has(index - 1, "using") && !tokens.has(index - 1, "table");
      clause = tableIsNext ? Clause.TABLES : Clause.EXPRESSION;
    } else if (token.is(")")) {
      clause = enclosing.isEmpty() ? Clause.STATEMENT : enclosing.pop();
      tableIsNext = false;
    } else if (token.isAny(VERBS) && !tokens.has(index, "with", "ordinality")) {
      clause = Clause.STATEMENT;
      tableIsNext = false;
    } else if (tableIsNext && token.isName()) {
      return token.isAny(MODIFIERS) || tokens.has(index + 1, "table") ? index : readTable(index);
    } else {
      readKeyword(index);
      return token.isName() ? tokens.endOfName(index) : index;
    }
    return index;
  }

  private int readTable(int index) {
    int end = tokens.endOfName(index);
    boolean function = clause == Clause.TABLES && tokens.has(end + 1, "(");
    if (!function) {
      found.add(tokens.at(end).text());
    }
    tableIsNext = false;
    return end;
  }

  private void readKeyword(int index) {
    Token token = tokens.at(index);
    boolean startsTables =
        (token.is("update") && tokens.at(index - 1).isAny(BEFORE_STATEMENT))
            || (token.is("truncate") && index == 0)
            || (clause != Clause.EXPRESSION && startsFromClause(index));
    if (startsTables) {
      clause = Clause.TABLES;
    } else if (clause == Clause.TABLES && token.isAny(AFTER_TABLES)) {
      clause = Clause.STATEMENT;
    }
    tableIsNext =
        startsTables
            || (clause == Clause.TABLES && token.is(","))
            || (clause == Clause.STATEMENT && (token.is("into") || token.is("table")));
  }

  private boolean startsFromClause(int index) {
    Token token = tokens.at(index);
    return (token.is("from") && !tokens.has(index - 1, "distinct"))
        || token.is("join")
        || (token.is("straight_join") && clause == Clause.TABLES)
        || token.is("using");
  }
}
