package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.StatementKinds;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One level of a statement, spelled so that the parser can read it. Nested statements and strings
 * are replaced by numbered stand-ins, and the row lock, which every database spells differently, is
 * set aside.
 */
final class ParserInput {
  private static final Pattern DATE_OR_TIME = Pattern.compile("'[-\\d :.]*'");
  private static final Set<String> AFTER_LOCK = Set.of("limit", "offset", "fetch");

  private final StringBuilder sql = new StringBuilder();
  private final List<Tokens> nested = new ArrayList<>();
  private final Map<String, Token> strings = new HashMap<>();
  private @Nullable String lock;

  ParserInput(Tokens statement) {
    int index = 0;
    while (index < statement.size()) {
      index = read(statement, index);
    }
  }

  String sql() {
    return sql.toString();
  }

  List<String> lock() {
    return lock == null ? List.of() : List.of(lock);
  }

  Tokens nested(int number) {
    return nested.get(number);
  }

  /** The numbers of the nested statements within a node of the syntax tree. */
  List<Integer> nestedIn(Object node) {
    Tokens tokens = Lexer.lex(node.toString());
    return IntStream.range(0, tokens.size())
        .filter(i -> isStandIn(tokens, i))
        .mapToObj(i -> Integer.valueOf(tokens.at(i + 2).text()))
        .toList();
  }

  /** The original tokens of a node of the syntax tree, with one word for a nested statement. */
  Tokens restore(Object node) {
    Tokens tokens = Lexer.lex(node.toString());
    List<Token> restored = new ArrayList<>();
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.at(i);
      if (isStandIn(tokens, i)) {
        restored.addAll(List.of(token, Token.word(TableAliases.SUBQUERY)));
        i += 3;
      } else if (token.type() == Token.Type.PARAMETER) {
        restored.add(Token.of(Token.Type.PARAMETER, "?" + tokens.at(i + 1).text()));
        i += 2;
      } else {
        restored.add(
            token.type() == Token.Type.STRING ? strings.getOrDefault(token.text(), token) : token);
        i++;
      }
    }
    return new Tokens(restored);
  }

  private static boolean isStandIn(Tokens tokens, int index) {
    return tokens.has(index, "(", "select")
        && tokens.at(index + 2).type() == Token.Type.NUMBER
        && tokens.has(index + 3, ")");
  }

  /** Returns the index of the next token to read. */
  private int read(Tokens tokens, int index) {
    if (tokens.has(index, "(", "select")
        || tokens.has(index, "(", "with")
        || StatementKinds.opensWrite(tokens, index)) {
      int end = tokens.closing(index);
      sql.append(" (select ").append(nested.size()).append(end < tokens.size() ? ")" : "");
      nested.add(tokens.slice(index + 1, end));
      return end + 1;
    }
    String lockHere = lockAt(tokens, index);
    if (lockHere != null) {
      lock = lockHere;
      int end = index;
      while (end < tokens.size() && !tokens.at(end).isAny(AFTER_LOCK)) {
        end++;
      }
      return end;
    }
    Token token = tokens.at(index);
    sql.append(token.spaced() || tokens.at(index - 1).type() == Token.Type.PARAMETER ? " " : "")
        .append(spell(token));
    return index + 1;
  }

  private String spell(Token token) {
    if (token.type() == Token.Type.STRING && !DATE_OR_TIME.matcher(token.text()).matches()) {
      String standIn = "'s" + strings.size() + "'";
      strings.put(standIn, token);
      return standIn;
    }
    return token.type() == Token.Type.QUOTED ? token.quoted() : token.text();
  }

  private static @Nullable String lockAt(Tokens tokens, int index) {
    if (tokens.has(index, "for", "update") || tokens.has(index, "for", "no", "key", "update")) {
      return ShapeAttribute.FOR_UPDATE;
    }
    boolean shared =
        tokens.has(index, "for", "share")
            || tokens.has(index, "for", "key", "share")
            || tokens.has(index, "lock", "in", "share", "mode");
    return shared ? ShapeAttribute.FOR_SHARE : null;
  }
}
