package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.text.JavaSource;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The name of a table as it stands in a statement.
 *
 * @param name in lower case, without quotes, schema and database link
 * @param end the index after its last token
 */
public record TableName(String name, boolean qualified, int end) {
  /** What starts the name of a temporary table or a table variable in SQL Server. */
  private static final Set<String> PREFIXES = Set.of("#", "@");

  /** The name that starts at {@code index}, if one does. */
  public static @Nullable TableName at(Tokens tokens, int index) {
    int i = index;
    while (true) {
      StringBuilder name = new StringBuilder();
      while (tokens.at(i).isAny(PREFIXES) && !tokens.at(i + 1).spaced()) {
        name.append(tokens.at(i++).text());
      }
      if (!tokens.at(i).isName()) {
        return null;
      }
      boolean qualified = i - name.length() > index;
      do {
        name.append(tokens.at(i++).text());
      } while (continuesName(tokens, i));
      if (!tokens.has(i, ".") || tokens.has(i + 1, "*")) {
        boolean link = tokens.has(i, "@") && !tokens.at(i).spaced() && tokens.at(i + 1).isName();
        return new TableName(name.toString(), qualified, link ? tokens.endOfName(i + 1) + 1 : i);
      }
      while (tokens.has(i, ".")) {
        i++;
      }
    }
  }

  /** Oracle allows a hash anywhere in a name. */
  private static boolean continuesName(Tokens tokens, int index) {
    Token token = tokens.at(index);
    return !token.spaced() && (token.is("#") || (tokens.has(index - 1, "#") && token.isName()));
  }

  /** A table name given by a user, in the form of {@link #name()}. */
  public static String normalize(String table) {
    // After "from", a hash starts a name and not a comment.
    Tokens tokens = SqlText.statement("from " + Objects.requireNonNull(table, "table"));
    TableName name = at(tokens, 1);
    if (name == null || name.end() != tokens.size()) {
      throw new IllegalArgumentException(
          "Not a table name: "
              + JavaSource.literal(table)
              + ". Give it without an alias, and in quotes if SQL needs them.");
    }
    return name.name();
  }
}
