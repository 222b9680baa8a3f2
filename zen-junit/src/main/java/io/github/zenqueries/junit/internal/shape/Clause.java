package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.sql.FromKeyword;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a statement, from one keyword up to the next.
 *
 * @param tokens the keyword too
 * @param body what follows the keyword
 */
record Clause(Type type, Tokens tokens, Tokens body) {
  /** The kinds of clause, each with the keywords that start it. */
  enum Type {
    /** What stands before the first keyword, such as the select list. */
    HEAD(),
    FROM("from"),
    USING("using"),
    SET("set"),
    WHERE("where"),
    GROUP_BY("group by"),
    HAVING("having"),
    QUALIFY("qualify"),
    ORDER_BY("order by", "order siblings by"),
    LIMIT("limit"),
    OFFSET("offset"),
    FETCH("fetch first", "fetch next"),
    UPDATE_LOCK(
        "for update",
        "for no key update",
        "use and keep update locks",
        "use and keep exclusive locks"),
    SHARE_LOCK("for share", "for key share", "lock in share mode", "use and keep share locks"),
    WAITING("nowait", "skip locked data", "skip locked"),
    ISOLATION("for read only", "for fetch only", "with ur", "with cs", "with rs", "with rr"),
    HINT("option (", "optimize for"),
    RETURNING("returning", "output"),
    OTHER("into", "window", "start with", "connect by", "for xml", "for json", "with lock");

    @SuppressWarnings("ImmutableEnumChecker") // Never changed
    private final List<String[]> keywords;

    Type(String... keywords) {
      this.keywords = Stream.of(keywords).map(words -> words.split(" ")).toList();
    }
  }

  /** Keywords that some databases also allow as names. */
  private static final Set<String> UNRESERVED =
      Set.of("qualify", "limit", "offset", "returning", "output", "set", "using");

  private static final Set<String> NO_OPERAND = Set.of("", ",", ".", "=", "from", "as", "where");
  private static final Set<String> AFTER_ALIAS = Set.of("join", "left", "inner", "on", "order");

  private record Start(Type type, int length) {}

  /** Cuts the tokens at each keyword of these types. No token is left out. */
  static List<Clause> split(Tokens tokens, Set<Type> types) {
    List<Clause> clauses = new ArrayList<>();
    Start open = new Start(Type.HEAD, 0);
    int from = 0;
    int i = 0;
    while (true) {
      Start next = startAt(tokens, i, types, open.type());
      if (next != null || i >= tokens.size()) {
        Tokens clause = tokens.slice(from, Math.min(i, tokens.size()));
        clauses.add(new Clause(open.type(), clause, TopLevel.rest(clause, open.length())));
        if (next == null) {
          return clauses;
        }
        open = next;
        from = i;
        i += next.length() - 1;
      }
      i = tokens.skip(i);
    }
  }

  private static @Nullable Start startAt(Tokens tokens, int index, Set<Type> types, Type open) {
    if (tokens.at(index).type() != Token.Type.WORD || continuesName(tokens, index)) {
      return null;
    }
    for (Type type : types) {
      for (String[] keywords : type.keywords) {
        if (tokens.has(index, keywords) && isKeyword(tokens, index, type, open)) {
          return new Start(type, keywords.length);
        }
      }
    }
    return null;
  }

  /** As in "t.order", ":from" or "@limit". */
  private static boolean continuesName(Tokens tokens, int index) {
    return (tokens.has(index - 1, ".") && tokens.at(index - 2).isName())
        || tokens.has(index - 1, ":")
        || tokens.has(index - 1, "@");
  }

  private static boolean isKeyword(Tokens tokens, int index, Type type, Type open) {
    if (type == Type.FROM) {
      return FromKeyword.startsTables(tokens, index);
    }
    if (type == Type.WAITING) {
      return open == Type.UPDATE_LOCK || open == Type.SHARE_LOCK || open == Type.ISOLATION;
    }
    if (type == Type.USING && tokens.has(index + 1, "(")) {
      return Subqueries.opensAt(tokens, index + 1) || tokens.has(index + 2, "values");
    }
    if (tokens.has(index, "window")) {
      return tokens.has(index + 2, "as", "(");
    }
    Token next = tokens.at(index + 1);
    return !tokens.at(index).isAny(UNRESERVED)
        || ((index == 0 || Operands.endAt(tokens, index - 1))
            && !next.isAny(NO_OPERAND)
            && !next.isAny(AFTER_ALIAS));
  }
}
