package io.github.zenqueries.junit.internal.sql;

import io.github.zenqueries.ExecutedQuery;
import io.github.zenqueries.internal.sql.Tokens;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Recognises the statements that only take the next id, from a sequence or a table of ids. */
final class SequenceFetches {
  private static final Set<String> DUMMY_TABLES = Set.of("dual", "sysdummy1");
  private static final int LONGEST = 40;

  /** How Hibernate reads, moves and starts a counter in a table, in {@link #words}. */
  private static final Pattern EMULATED =
      Pattern.compile(
          "select (next_val( as id_val)?|\\S+ as id_val) from \\S+( \\w+)?(?=.* (for|with) )"
              + "( with \\( [\\w, ]+ \\))?( where sequence_name = \\?)?( for .*)?"
              + "|update \\S+ set next_val = \\? where next_val = \\?( and sequence_name = \\?)?"
              + "|insert into \\S+ \\( sequence_name , next_val \\) values \\( \\? , \\? \\)");

  private SequenceFetches() {}

  static boolean isOne(Tokens statement, SqlKind main, Set<String> tables) {
    if (main == SqlKind.CALL) {
      return takesNextValue(statement, Verbs.main(statement) + 1);
    }
    if (main == SqlKind.SELECT && DUMMY_TABLES.containsAll(tables)) {
      return IntStream.range(0, statement.size()).anyMatch(i -> takesNextValue(statement, i));
    }
    return statement.size() <= LONGEST && EMULATED.matcher(words(statement)).matches();
  }

  /**
   * Whether one of Hibernate's table generators ran it. Their tables and columns can have any
   * names, so the SQL does not always tell.
   */
  static boolean ranInIdGenerator(ExecutedQuery query) {
    return query.stackTrace().stream()
        .map(StackTraceElement::getClassName)
        .anyMatch(
            name ->
                name.startsWith("org.hibernate.id.enhanced.TableGenerator")
                    || name.startsWith("org.hibernate.id.enhanced.TableStructure"));
  }

  private static boolean takesNextValue(Tokens tokens, int index) {
    return tokens.has(index, "next", "value", "for")
        || tokens.has(index, "nextval", "for")
        || tokens.has(index, "nextval", "(")
        || tokens.has(index, ".", "nextval");
  }

  /** The tokens between single spaces, without qualifiers and with "?" for each value. */
  private static String words(Tokens statement) {
    return IntStream.range(0, statement.size())
        .filter(i -> !statement.has(i, ".") && !statement.has(i + 1, "."))
        .mapToObj(i -> statement.at(i).isValue() ? "?" : statement.at(i).text())
        .collect(Collectors.joining(" "));
  }
}
