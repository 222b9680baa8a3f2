package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The kinds and tables of one execution's SQL, by which checks filter and fold statements. Any text
 * can be classified, even if it has no shape.
 *
 * @param kinds the main kind first; there are more in a mixed batch or with nested writes
 * @param fingerprint equal for statements that differ only in values and in the length of lists
 */
public record ClassifiedSql(List<SqlKind> kinds, Set<String> tables, String fingerprint) {
  private static final int DEEPEST_EMBEDDING = 3;
  private static final int LONGEST_ID_FETCH = 400;

  /** Also recognises the statements of Hibernate's table generators, which only the stack shows. */
  public static ClassifiedSql of(ExecutedQuery query) {
    ClassifiedSql sql = of(query.sql());
    return sql.tables.size() == 1
            && sql.fingerprint.length() < LONGEST_ID_FETCH
            && SequenceFetches.ranInIdGenerator(query)
        ? new ClassifiedSql(List.of(SqlKind.SEQUENCE), sql.tables, sql.fingerprint)
        : sql;
  }

  public static ClassifiedSql of(String sql) {
    return of(Script.of(sql));
  }

  public static ClassifiedSql of(Script script) {
    Set<SqlKind> kinds = new LinkedHashSet<>();
    Set<String> tables = new LinkedHashSet<>();
    if (!script.definesRoutine()) {
      collect(script, 0, kinds, tables);
    }
    return new ClassifiedSql(
        kinds.isEmpty() ? List.of(SqlKind.OTHER) : List.copyOf(kinds),
        Collections.unmodifiableSet(tables),
        script.statements().stream()
            .map(ClassifiedSql::fingerprint)
            .distinct()
            .collect(Collectors.joining(";")));
  }

  public SqlKind kind() {
    return kinds.get(0);
  }

  private static void collect(Script script, int depth, Set<SqlKind> kinds, Set<String> tables) {
    boolean block = script.isBlock();
    List<SqlKind> utilityKinds = new ArrayList<>();
    for (Tokens statement : script.statements()) {
      Set<String> named = TableNames.in(statement);
      tables.addAll(named);
      List<SqlKind> own =
          block && Verbs.kind(statement.at(Verbs.main(statement))) == SqlKind.OTHER
              ? StatementKinds.ofBlockPart(statement)
              : StatementKinds.of(statement, named);
      // A "set" or a "use" in front of a query does not decide the script's main kind.
      (own.indexOf(SqlKind.OTHER) == 0 ? utilityKinds : kinds).addAll(own);
      if (depth < DEEPEST_EMBEDDING) {
        Script.embeddedIn(statement)
            .forEach(sql -> collect(Script.of(sql), depth + 1, kinds, tables));
      }
    }
    kinds.addAll(utilityKinds);
  }

  private static String fingerprint(Tokens statement) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < statement.size(); i++) {
      Token token = statement.at(i);
      text.append(token.isValue() ? "?" : token.text()).append(' ');
      while (token.isValue() && statement.has(i + 1, ",") && statement.at(i + 2).isValue()) {
        i += 2;
      }
      if (statement.has(i - 1, "in", "(", "(")) {
        i = endOfRows(statement, i, text);
      }
    }
    return text.toString();
  }

  /** Spells "in ((?, ?), (?, ?))" the same for any number of rows. */
  private static int endOfRows(Tokens statement, int open, StringBuilder text) {
    int close = statement.closing(open);
    if (!statement.slice(open, close).list().stream()
        .allMatch(token -> token.isValue() || token.isAny(Set.of("(", ")", ",")))) {
      return open;
    }
    text.append("? ");
    return close - 1;
  }
}
