package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the tables that one statement names, in one pass over its tokens. */
final class TableNames {
  private static final Set<String> VERBS = Set.of("select", "values", "insert", "delete");
  private static final Set<String> MODIFIERS =
      Set.of("only", "lateral", "table", "if", "not", "exists", "into", "from");
  private static final Set<String> NO_TABLES =
      Set.of("where", "set", "when", "with", "outfile", "dumpfile");

  private static final Set<String> OTHER_SOURCES = Set.of("revoke", "fetch", "move", "prepare");

  /** Statements whose first word is followed by a table. */
  private static final Set<String> UTILITIES = Set.of("truncate", "copy", "describe");

  private static final Set<String> AFTER_TABLES =
      Set.of(
          ("where group having window qualify order limit offset fetch set update returning output"
                  + " conflict connect into")
              .split(" "));

  /** Where the current token stands, within the innermost parentheses. */
  private enum Clause {
    /** An expression, where "from" may belong to a function such as extract. */
    EXPRESSION,
    STATEMENT,
    /** A list in which a comma is followed by a table. */
    TABLES
  }

  /**
   * A name that a with clause defines. Between the tokens {@code from} and {@code to} it is no real
   * table.
   */
  private record CommonTable(String name, int from, int to) {}

  private final Tokens tokens;
  private final int mainVerb;
  private final Set<String> found = new LinkedHashSet<>();

  /** What an update or a delete writes to: a table, or an alias that its from clause defines. */
  private final Set<String> targets = new LinkedHashSet<>();

  private final Set<String> aliases = new HashSet<>();
  private final List<CommonTable> commonTables = new ArrayList<>();
  private final Deque<Clause> enclosing = new ArrayDeque<>();
  private Clause clause = Clause.STATEMENT;
  private boolean merging;
  private boolean tableIsNext;
  private boolean targetIsNext;

  private TableNames(Tokens tokens) {
    this.tokens = tokens;
    this.mainVerb = Verbs.main(tokens);
  }

  /** The tables in lower case and without schema. The target of an update or delete comes first. */
  static Set<String> in(Tokens statement) {
    TableNames names = new TableNames(statement);
    int index = 0;
    while (index < statement.size()) {
      index = names.read(index);
    }
    names.targets.removeAll(names.aliases);
    names.targets.addAll(names.found);
    return names.targets;
  }

  /** Returns the index of the next token to read. */
  private int read(int index) {
    Token token = tokens.at(index);
    TableName table = tableIsNext ? TableName.at(tokens, index) : null;
    if (token.is("(")) {
      enclosing.push(clause);
      boolean columns = tokens.has(index - 1, "using") || tokens.has(index - 2, "for", "join");
      tableIsNext &= !columns && !tokens.has(index - 1, "table");
      targetIsNext = false;
      clause = tableIsNext ? Clause.TABLES : Clause.EXPRESSION;
    } else if (token.is(")")) {
      clause = enclosing.isEmpty() ? Clause.STATEMENT : enclosing.pop();
      tableIsNext = false;
      if (clause == Clause.TABLES) {
        readAlias(index + 1);
      }
    } else if (tokens.has(index, "{", "oj")) {
      return index + 2;
    } else if (Verbs.startsWrite(tokens, index) && isDataChange()) {
      merging |= token.is("merge");
      targetIsNext = token.is("update") || token.is("delete");
      clause = targetIsNext ? Clause.TABLES : Clause.STATEMENT;
      tableIsNext = true;
      return Verbs.target(tokens, index);
    } else if (tokens.has(index, "rows", "from", "(")) {
      tableIsNext = false;
      return index + 2;
    } else if ((token.isAny(VERBS) && !isFunction(index))
        || (token.is("with") && readCommonTables(index))) {
      clause = Clause.STATEMENT;
      tableIsNext = false;
    } else if (table != null && !token.isAny(NO_TABLES)) {
      boolean modifier = token.isAny(MODIFIERS) || tokens.has(index + 1, "table");
      return modifier ? index + 1 : readTable(table, index);
    } else {
      readKeyword(index);
      return (token.isName() ? tokens.endOfName(index) : index) + 1;
    }
    return index + 1;
  }

  /** MySQL has functions named like verbs, as in "trim(values(zone) from code)". */
  private boolean isFunction(int index) {
    return clause == Clause.EXPRESSION
        && !tokens.has(index, "select")
        && tokens.has(index + 1, "(");
  }

  /** In "create trigger ... after update of a" or "grant update to b", no table follows. */
  private boolean isDataChange() {
    return !tokens.has(0, "create") && !tokens.has(0, "grant") && !tokens.has(0, "revoke");
  }

  private int readTable(TableName table, int index) {
    boolean function = clause == Clause.TABLES && tokens.has(table.end(), "(") && !hinted(table);
    boolean variable = table.name().startsWith("@") && tokens.has(mainVerb, "select");
    if (!function && !(variable && clause != Clause.TABLES) && !isCommonTable(table, index)) {
      (targetIsNext && !table.qualified() ? targets : found).add(table.name());
    }
    if (!tokens.at(table.end() + (tokens.has(table.end(), "as") ? 1 : 0)).is(table.name())) {
      readAlias(table.end());
    }
    tableIsNext = false;
    targetIsNext &= tokens.has(table.end(), ",");
    return table.end();
  }

  /** SQL Server's old way to write a hint looks like a call. */
  private boolean hinted(TableName table) {
    return tokens.has(table.end(), "(", "nolock") || tokens.has(table.end(), "(", "updlock");
  }

  private void readAlias(int index) {
    aliases.add(tokens.at(tokens.has(index, "as") ? index + 1 : index).text());
  }

  private void readKeyword(int index) {
    Token token = tokens.at(index);
    boolean copying = tokens.has(0, "copy") || tokens.has(0, "bulk");
    boolean startsTables =
        (index == 0 && tokens.has(0, "truncate"))
            || (tokens.has(index - 1, "lock", "tables") && index == 1)
            || (clause != Clause.EXPRESSION
                && !(copying && enclosing.isEmpty())
                && startsFromClause(index));
    if (startsTables) {
      clause = Clause.TABLES;
    } else if (clause == Clause.TABLES && token.isAny(AFTER_TABLES)) {
      clause = Clause.STATEMENT;
    }
    tableIsNext =
        startsTables
            || (index == 0 && token.isAny(UTILITIES))
            || (clause == Clause.TABLES && token.is(","))
            || (clause == Clause.STATEMENT && precedesTable(index));
  }

  private boolean precedesTable(int index) {
    return tokens.has(index, "table")
        || tokens.has(index, "into")
        || (tokens.has(index, "on")
            && tokens.has(0, "create")
            && !tokens.has(1, "table")
            && TopLevel.find(tokens, "index") < index);
  }

  private boolean startsFromClause(int index) {
    Token token = tokens.at(index);
    Token previous = tokens.at(index - 1);
    return (FromKeyword.startsTables(tokens, index) && hasFromClause(index))
        || token.is("join")
        || (token.is("apply") && (previous.is("cross") || previous.is("outer")))
        || (token.is("straight_join") && clause == Clause.TABLES)
        || (token.is("using") && (clause == Clause.TABLES || merging));
  }

  /** In "fetch next from c" or "revoke all on t from ada", no table follows. */
  private boolean hasFromClause(int index) {
    return !tokens.at(0).isAny(OTHER_SOURCES) || (tokens.has(0, "prepare") && index > 2);
  }

  /** Notes the names of a with clause. False if this "with" starts something else, like a hint. */
  private boolean readCommonTables(int with) {
    boolean recursive = tokens.has(with + 1, "recursive");
    int end = TopLevel.find(tokens, with, i -> tokens.has(i, ")"));
    int name = with + (recursive ? 2 : 1);
    int known = commonTables.size();
    while (tokens.at(name).isName()) {
      int as = tokens.has(name + 1, "(") ? tokens.skip(name + 1) : name + 1;
      if (!tokens.has(as, "as")) {
        break;
      }
      int body = TopLevel.find(tokens, as, i -> tokens.has(i, "("));
      int close = tokens.closing(body);
      // Before its first union, a body that uses its own name means the table of that name.
      int union = TopLevel.find(tokens, body + 1, i -> i == close || tokens.has(i, "union"));
      commonTables.add(new CommonTable(tokens.at(name).text(), recursive ? with : union, end));
      name = tokens.has(close + 1, ",") ? close + 2 : tokens.size();
    }
    return commonTables.size() > known;
  }

  private boolean isCommonTable(TableName table, int index) {
    return !table.qualified()
        && !tokens.has(index - 1, "into")
        && commonTables.stream()
            .anyMatch(
                common ->
                    common.name().equals(table.name())
                        && common.from() <= index
                        && index < common.to());
  }
}
