package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.internal.sql.Lexer;
import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns text into tokens, with one token for a name that starts with a digit, like "2fa_code". */
public final class SqlText {
  /** Several databases need no space between a number and these, as in "id=1and". */
  private static final Set<String> KEYWORDS =
      Set.of(
          ("from where and or as is in not between when then else end group having order limit"
                  + " offset fetch for union join on asc desc row rows")
              .split(" "));

  private SqlText() {}

  public static Tokens statement(String sql) {
    return withWholeNames(Lexer.lex(sql));
  }

  /** The text of an expectation. Within a line, a hash is an operator or a part of a name. */
  public static Tokens expression(String text) {
    return withWholeNames(Lexer.lexFormerly(text, false));
  }

  private static Tokens withWholeNames(Tokens tokens) {
    List<Token> whole = new ArrayList<>(tokens.size());
    int i = 0;
    while (i < tokens.size()) {
      Token token = tokens.at(i++);
      Token next = tokens.at(i);
      if (token.type() == Token.Type.NUMBER
          && next.type() == Token.Type.WORD
          && !next.spaced()
          && !next.isAny(KEYWORDS)
          && !token.text().contains(".")) {
        String name = token.text().toLowerCase(Locale.ROOT) + next.text();
        whole.add(new Token(Token.Type.QUOTED, name, token.spaced(), token.start(), next.end()));
        i++;
      } else {
        whole.add(token);
      }
    }
    return new Tokens(whole);
  }
}
