package io.github.zenqueries.internal.repeat;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A select without its values, and what each value is for.
 *
 * @param fingerprint equal for texts that differ only in values and in the length of lists
 * @param keys the rows of its lists: {@code in (?, ?)} has two, of one value each
 * @param paging the values that choose a page
 * @param others the remaining values
 */
public record SelectForm(
    long fingerprint, List<List<Token>> keys, List<Token> paging, List<Token> others) {
  private static final Set<String> OPENING = Set.of("select", "with", "(");
  private static final Set<String> WRITING = Set.of("insert", "update", "delete", "merge");
  private static final Set<String> ID_FUNCTIONS =
      Set.of("nextval", "currval", "lastval", "last_insert_id", "scope_identity");
  private static final Set<String> PUNCTUATION = Set.of("(", ")", ",");
  private static final int MOST_REMEMBERED = 1_000;
  private static final int LONGEST_REMEMBERED = 8_000;

  /** A form holds a token for each key, which takes far more room than the text. */
  private static final int MOST_KEYS_REMEMBERED = 100;

  /** Reading SQL takes microseconds, and an application has few different texts. */
  private static final Map<String, Optional<SelectForm>> REMEMBERED = new ConcurrentHashMap<>();

  /** False for a text that begins as a write does. It reads only the first word. */
  public static boolean mayBe(String sql) {
    for (String verb : WRITING) {
      if (sql.regionMatches(true, 0, verb, 0, verb.length())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Null unless the text is one select, perhaps among {@code set} statements, that fetches no id.
   */
  static @Nullable SelectForm of(String sql, BooleanSupplier mySql) {
    if (!mayBe(sql)) {
      return null;
    }
    Optional<SelectForm> form = REMEMBERED.get(sql);
    if (form == null) {
      form = read(mySql.getAsBoolean() ? Lexer.lexMySql(sql) : Lexer.lex(sql));
      if (sql.length() <= LONGEST_REMEMBERED
          && form.map(SelectForm::keyValues).orElse(0) <= MOST_KEYS_REMEMBERED) {
        if (REMEMBERED.size() >= MOST_REMEMBERED) {
          REMEMBERED.clear();
        }
        REMEMBERED.put(sql, form);
      }
    }
    return form.orElse(null);
  }

  private int keyValues() {
    return keys.stream().mapToInt(List::size).sum();
  }

  private static Optional<SelectForm> read(Tokens sql) {
    List<Tokens> statements =
        sql.statements().stream()
            .filter(each -> !each.has(0, "set") || each.has(0, "set", "statement"))
            .toList();
    return statements.size() == 1 && isSelect(statements.get(0))
        ? Optional.of(ofSelect(statements.get(0)))
        : Optional.empty();
  }

  private static boolean isSelect(Tokens sql) {
    return (sql.at(0).isAny(OPENING) || sql.has(0, "set"))
        && IntStream.range(0, sql.size()).noneMatch(at -> writes(sql, at) || fetchesAnId(sql, at));
  }

  /** A write begins a query's part or follows a {@code with}. In "for update" it is a lock. */
  private static boolean writes(Tokens sql, int at) {
    return sql.at(at).isAny(WRITING)
        && !sql.has(at + 1, "(")
        && (sql.has(at - 1, "(")
            || sql.has(at - 1, ")")
            || (sql.has(0, "set") && sql.has(at - 1, "for")));
  }

  private static boolean fetchesAnId(Tokens sql, int at) {
    return sql.at(at).isAny(ID_FUNCTIONS) || sql.has(at, "next", "value", "for");
  }

  private static SelectForm ofSelect(Tokens sql) {
    List<List<Token>> keys = new ArrayList<>();
    List<Token> paging = new ArrayList<>();
    List<Token> others = new ArrayList<>();
    Paging pages = new Paging(sql);
    long fingerprint = 0;
    for (int at = 0; at < sql.size(); at++) {
      Token token = sql.at(at);
      fingerprint = Hashes.mix(fingerprint, token.isValue() ? 0 : token.text().hashCode());
      if (sql.has(at, "in", "(") && isList(sql.slice(at + 2, sql.closing(at + 1)))) {
        int end = sql.closing(at + 1);
        addRows(sql.slice(at + 2, end), keys);
        at = end;
      } else if (token.isValue()) {
        (pages.isChosenBy(at) ? paging : others).add(token);
      }
    }
    return new SelectForm(fingerprint, keys, paging, others);
  }

  private static boolean isList(Tokens items) {
    return items.has(0, "cast", "(")
        || items.list().stream().allMatch(token -> token.isValue() || token.isAny(PUNCTUATION));
  }

  private static void addRows(Tokens items, List<List<Token>> rows) {
    List<Token> row = new ArrayList<>(1);
    int depth = 0;
    for (Token token : items.list()) {
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (token.isValue()) {
        row.add(token);
      } else if (depth == 0 && token.is(",")) {
        rows.add(row);
        row = new ArrayList<>(1);
      }
    }
    rows.add(row);
  }
}
