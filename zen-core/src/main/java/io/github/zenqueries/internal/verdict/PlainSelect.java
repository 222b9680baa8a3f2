package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognises the SQL that explain mode may run: one select that neither writes nor takes a lock. It
 * errs towards no. What a function of the application's own does, it cannot see.
 */
final class PlainSelect {
  private static final Set<String> OPENING = Set.of("select", "with", "(");

  /** Words of a write or a lock, unless they name a column, as in {@code p.merge}. */
  private static final Pattern UNSAFE_WORD =
      Pattern.compile("insert|update|delete|merge|into|updlock|xlock|holdlock|tablockx?");

  private static final Pattern UNSAFE_FUNCTION =
      Pattern.compile("setval|set_config|get_lock|release_lock|pg_(try_)?advisory_\\w+|pg_notify");

  private PlainSelect() {}

  static boolean is(Tokens sql) {
    List<Tokens> statements = sql.statements();
    if (statements.size() != 1 || !statements.get(0).at(0).isAny(OPENING)) {
      return false;
    }
    for (int i = 0; i < sql.size(); i++) {
      if (sql.at(i).type() == Token.Type.WORD && isUnsafe(sql, i)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnsafe(Tokens sql, int at) {
    String word = sql.at(at).text();
    return (UNSAFE_WORD.matcher(word).matches() && !sql.has(at - 1, "."))
        || word.equals("nextval")
        || (sql.has(at + 1, "(") && UNSAFE_FUNCTION.matcher(word).matches())
        || sql.has(at, "for", "share")
        || sql.has(at, "for", "key", "share")
        || sql.has(at, "lock", "in", "share")
        || sql.has(at, "with", "lock")
        || sql.has(at, "use", "and", "keep")
        || sql.has(at, "next", "value", "for");
  }
}
