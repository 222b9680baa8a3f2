package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.QueryKind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What counting needs to know about the SQL of one execution. No parser is involved.
 *
 * @param kinds the main kind first; there are more in a mixed batch or with nested writes
 * @param fingerprint equal for statements that differ only in values and in the length of lists
 */
public record ClassifiedSql(List<QueryKind> kinds, Set<String> tables, String fingerprint) {
  public static ClassifiedSql of(String sql) {
    Set<QueryKind> kinds = new LinkedHashSet<>();
    Set<String> tables = new HashSet<>();
    Set<String> fingerprints = new LinkedHashSet<>();
    for (Tokens statement : Lexer.lex(sql).statements()) {
      Set<String> named = TableNames.in(statement);
      kinds.addAll(StatementKinds.of(statement, named));
      tables.addAll(named);
      fingerprints.add(fingerprint(statement));
    }
    return new ClassifiedSql(
        kinds.isEmpty() ? List.of(QueryKind.OTHER) : List.copyOf(kinds),
        tables,
        String.join(";", fingerprints));
  }

  public QueryKind kind() {
    return kinds.get(0);
  }

  private static String fingerprint(Tokens statement) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < statement.size(); i++) {
      Token token = statement.at(i);
      text.append(token.isValue() ? "?" : token.text()).append(' ');
      while (token.isValue() && statement.has(i + 1, ",") && statement.at(i + 2).isValue()) {
        i += 2;
      }
    }
    return text.toString();
  }
}
