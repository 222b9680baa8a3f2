package io.github.zenqueries.junit.internal.shape;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.shape.OtherClause.Weight;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.sql.TopLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the main table and the joins of one statement, and their aliases. */
final class FromClause {
  private static final Set<String> JOIN_WORDS =
      Set.of("natural", "inner", "left", "right", "full", "cross", "outer", "semi", "anti");
  private static final Set<String> JOIN_HINTS = Set.of("hash", "loop", "merge", "remote");
  private static final Set<String> JOIN_VERBS = Set.of("join", "apply", "straight_join");

  /** Words after a table that are not its alias. */
  private static final Set<String> TABLE_OPTIONS =
      Set.of(
          ("with for partition subpartition tablesample sample pivot unpivot match_recognize"
                  + " versions lateral overriding indexed not")
              .split(" "));

  private record Source(String table, String alias, String type, @Nullable Tokens condition) {
    Source joinedLike(Source other) {
      return new Source(table, alias, other.type, other.condition);
    }
  }

  private final ShapeBuilder shape;
  private final List<Source> sources = new ArrayList<>();

  FromClause(ShapeBuilder shape) {
    this.shape = shape;
  }

  /**
   * Reads a list of tables and joins. If a main table is already known, as in "update a ... from
   * b", the list's first table is joined to it by {@code type}.
   */
  void read(Tokens list, String type) throws UnparsableSqlException {
    read(withoutEscapes(list), type, Join.INNER, null);
  }

  /**
   * Reads the target of an update or delete, once its from clause has been read. In "delete p from
   * pizza p", the target is only an alias, and pizza becomes the main table.
   *
   * @param alsoByTable whether the name of a table that has an alias also means that table
   */
  void readTarget(Tokens target, boolean alsoByTable) throws UnparsableSqlException {
    TableName name = TableName.at(target, 0);
    boolean bare =
        name != null && (name.end() == target.size() || target.has(name.end(), ".", "*"));
    for (int i = 0; name != null && bare && i < sources.size(); i++) {
      Source source = sources.get(i);
      if (source.alias().equals(name.name())
          || (alsoByTable && source.table().equals(name.name()))) {
        sources.set(i, sources.get(0).joinedLike(source));
        sources.set(0, source);
        return;
      }
    }
    List<Source> later = List.copyOf(sources);
    sources.clear();
    read(target, Join.INNER);
    sources.addAll(later);
  }

  TableAliases aliases(@Nullable TableAliases outer) {
    TableAliases aliases = new TableAliases(outer);
    sources.forEach(source -> aliases.add(source.table(), source.alias()));
    return aliases;
  }

  List<String> main() {
    return sources.stream()
        .limit(1)
        .map(source -> ExpressionSpelling.table(source.table()))
        .toList();
  }

  List<Join> joins(TableAliases aliases) {
    return sources.stream()
        .skip(1)
        .map(
            source ->
                new Join(
                    source.type(),
                    ExpressionSpelling.table(source.table()),
                    source.condition() == null
                        ? null
                        : Join.condition(Subqueries.masked(source.condition()), aliases)))
        .toList();
  }

  private void read(
      Tokens list, String firstType, String plainType, @Nullable Tokens firstCondition)
      throws UnparsableSqlException {
    Tokens keywords = list.slice(0, 0);
    int start = 0;
    while (true) {
      int end = TopLevel.find(list, start, i -> endOfSeparator(list, i) > i);
      Tokens item = list.slice(start, end);
      int on =
          TopLevel.find(item, item.skip(0), i -> item.has(i, "on") || item.has(i, "using", "("));
      Tokens condition =
          on < item.size()
              ? TopLevel.rest(item, item.has(on, "on") ? on + 1 : on)
              : keywords.has(0, "natural")
                  ? keywords.slice(0, 1)
                  : start == 0 ? firstCondition : null;
      if (condition != null && condition.size() == 0) {
        throw new UnparsableSqlException("a join has no condition after \"on\"");
      }
      readTable(item.slice(0, on), start == 0 ? firstType : type(keywords, plainType), condition);
      if (end == list.size()) {
        return;
      }
      start = endOfSeparator(list, end);
      keywords = list.slice(end, start);
    }
  }

  /** The index after the comma or the join keywords at {@code index}, or else that index. */
  private static int endOfSeparator(Tokens list, int index) {
    if (list.has(index, ",")) {
      return index + 1;
    }
    int i = index;
    while (list.at(i).isAny(JOIN_WORDS) || (i > index && list.at(i).isAny(JOIN_HINTS))) {
      i++;
    }
    boolean join = list.at(i).isAny(JOIN_VERBS) && (i > index || !list.has(i, "apply"));
    return join && !list.has(index - 1, ".") && !list.has(index - 1, "for") ? i + 1 : index;
  }

  private String type(Tokens keywords, String plainType) {
    if (TopLevel.contains(keywords, "semi") || TopLevel.contains(keywords, "anti")) {
      shape.other(keywords, Weight.REQUIRED);
    }
    for (String side : List.of("left", "right", "full", Join.CROSS)) {
      if (TopLevel.contains(keywords, side)) {
        return side;
      }
    }
    return keywords.has(0, "outer", "apply")
        ? "left"
        : keywords.has(0, ",") ? Join.CROSS : plainType;
  }

  private void readTable(Tokens item, String type, @Nullable Tokens condition)
      throws UnparsableSqlException {
    boolean prefixed = item.size() > 1 && (item.has(0, "lateral") || item.has(0, "only"));
    Tokens tokens = TableHints.read(TopLevel.rest(item, prefixed ? 1 : 0), shape);
    TableName name = TableName.at(tokens, 0);
    if (name != null) {
      int end = tokens.has(name.end(), "(") ? tokens.skip(name.end()) : name.end();
      String table = name.name();
      if (end > name.end()) {
        shape.other(tokens.slice(0, end), Weight.ADVISED);
      }
      sources.add(new Source(table, alias(TopLevel.rest(tokens, end), table), type, condition));
    } else if (!tokens.has(0, "(")) {
      throw new UnparsableSqlException("a table is missing");
    } else {
      readParenthesised(tokens, type, condition);
    }
  }

  private void readParenthesised(Tokens tokens, String type, @Nullable Tokens condition)
      throws UnparsableSqlException {
    Tokens inside = tokens.slice(1, tokens.closing(0));
    String alias = alias(TopLevel.rest(tokens, tokens.skip(0)), TableAliases.SUBQUERY);
    boolean joined = TopLevel.find(inside, 0, i -> endOfSeparator(inside, i) > i) < inside.size();
    if (SetOperations.continuesAfterParentheses(inside)) {
      shape.other(inside, Weight.ADVISED);
      sources.add(new Source(TableAliases.SUBQUERY, alias, type, condition));
    } else if (Subqueries.opensAt(tokens, 0)
        || inside.has(0, "values")
        || (inside.has(0, "(") && !joined)) {
      if (inside.has(0, "(") && !Subqueries.opensAt(inside, 0)) {
        readParenthesised(inside, type, condition);
        return;
      }
      sources.add(new Source(TableAliases.SUBQUERY, alias, type, condition));
    } else {
      // Hibernate writes "left join (a join b)" or "left join a left join b" for one association.
      read(inside, type, sources.isEmpty() ? Join.INNER : type, condition);
    }
  }

  /** Takes the alias from what follows a table, and keeps the rest as a clause. */
  private String alias(Tokens tokens, String table) {
    int at = tokens.has(0, "as") && !tokens.has(1, "of") ? 1 : 0;
    Token alias = tokens.at(at);
    boolean option = alias.is("as") || (alias.isAny(TABLE_OPTIONS) && at == 0 && tokens.size() > 1);
    if (alias.isName() && !option) {
      int end = tokens.has(at + 1, "(") ? tokens.skip(at + 1) : at + 1;
      if (end > at + 1) {
        shape.columnNames(table, tokens.slice(at + 1, end));
      }
      shape.other(TopLevel.rest(tokens, end), Weight.REQUIRED);
      return alias.text();
    }
    if (tokens.has(0, "with", "ordinality")) {
      shape.other(tokens.slice(0, 2), Weight.ADVISED);
      return alias(TopLevel.rest(tokens, 2), table);
    }
    int end = tokens.size() > 2 ? Operands.lengthWithoutAlias(tokens) : tokens.size();
    shape.other(tokens.slice(0, end), Weight.REQUIRED);
    return end < tokens.size() ? tokens.at(tokens.size() - 1).text() : table;
  }

  /** Drops the braces of JDBC's "{oj a left join b on ...}". */
  private static Tokens withoutEscapes(Tokens list) {
    List<Token> kept = new ArrayList<>();
    List<Boolean> braces = new ArrayList<>();
    for (int i = 0; i < list.size(); i++) {
      boolean escape = list.has(i, "{", "oj") || list.has(i - 1, "{", "oj");
      if (list.has(i, "{")) {
        braces.add(escape);
      } else if (list.has(i, "}") && !braces.isEmpty()) {
        escape = braces.remove(braces.size() - 1);
      }
      if (!escape) {
        kept.add(list.at(i));
      }
    }
    return new Tokens(kept);
  }
}
