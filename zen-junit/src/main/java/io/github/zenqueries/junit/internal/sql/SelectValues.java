package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The values of one execution of a select, bound or written out, by which the repeat check tells a
 * loop from a batch. Those of a limit or offset are left out.
 *
 * @param keys those in lists, such as "in (?, ?)" or "= any(?)", without repeats and padding
 * @param others the rest, in order
 */
public record SelectValues(Set<String> keys, List<String> others) {
  private static final Set<String> PAGING = Set.of("limit", "offset", "first", "next", "top");
  private static final Set<String> PUNCTUATION = Set.of("(", ")", ",");

  public static SelectValues of(ExecutedQuery query) {
    Tokens tokens = SqlText.statement(query.sql());
    SelectValues values = new SelectValues(new LinkedHashSet<>(), new ArrayList<>());
    int i = 0;
    while (i < tokens.size()) {
      if (tokens.has(i, "in", "(") && isList(tokens.slice(i + 2, tokens.closing(i + 1)))) {
        values.addKeys(tokens.slice(i + 2, tokens.closing(i + 1)), query);
        i = tokens.closing(i + 1);
      } else if (tokens.at(i).isValue() && !choosesPage(tokens, i)) {
        values.add(valueOf(tokens.at(i), query));
      }
      i++;
    }
    return values;
  }

  private static boolean isList(Tokens items) {
    return items.list().stream().allMatch(token -> token.isValue() || token.isAny(PUNCTUATION))
        || items.has(0, "cast", "(");
  }

  private static boolean choosesPage(Tokens tokens, int index) {
    return tokens.at(index - 1).isAny(PAGING)
        || tokens.has(index - 2, "top", "(")
        || (tokens.has(index - 1, ",") && tokens.has(index - 3, "limit"));
  }

  private void addKeys(Tokens list, ExecutedQuery query) {
    for (int start = 0; start < list.size(); ) {
      int end = TopLevel.find(list, start, i -> list.has(i, ","));
      List<String> row =
          list.slice(start, end).list().stream()
              .filter(Token::isValue)
              .map(token -> valueOf(token, query))
              .filter(Objects::nonNull)
              .map(SelectValues::text)
              .toList();
      if (!row.isEmpty()) {
        keys.add(row.toString());
      }
      start = end + 1;
    }
  }

  private void add(@Nullable Object value) {
    if (value instanceof Object[] array) {
      Arrays.stream(array).filter(Objects::nonNull).forEach(key -> keys.add(text(key)));
    } else if (value instanceof java.sql.Array array) {
      // Its elements cannot be read once the connection is closed, but drivers print them.
      keys.addAll(List.of(text(array).replaceFirst("^ar\\d+: ", "").split("\\s*,\\s*")));
      keys.removeIf(key -> key.matches("(?i)\\W*null\\W*"));
    } else {
      others.add(text(value));
    }
  }

  private static @Nullable Object valueOf(Token token, ExecutedQuery query) {
    if (token.type() != Token.Type.PARAMETER) {
      return token.text();
    }
    int index = Integer.parseInt(token.text().substring(1)) - 1;
    return index < query.parameters().size() ? query.parameters().get(index) : null;
  }

  private static String text(@Nullable Object value) {
    try {
      return value instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(value);
    } catch (RuntimeException unreadable) {
      return "@" + System.identityHashCode(value);
    }
  }
}
