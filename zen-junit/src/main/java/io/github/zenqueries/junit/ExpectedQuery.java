package io.github.zenqueries.junit;

import io.github.zenqueries.internal.sql.Token;
import io.github.zenqueries.internal.sql.Tokens;
import io.github.zenqueries.junit.internal.expectation.Expectation;
import io.github.zenqueries.junit.internal.expectation.ExpectationSource;
import io.github.zenqueries.junit.internal.hibernate.EntityTables;
import io.github.zenqueries.junit.internal.shape.ConditionGrouping;
import io.github.zenqueries.junit.internal.shape.ExpressionSpelling;
import io.github.zenqueries.junit.internal.shape.Join;
import io.github.zenqueries.junit.internal.shape.ShapeAttribute;
import io.github.zenqueries.junit.internal.sql.SqlText;
import io.github.zenqueries.junit.internal.sql.TableName;
import io.github.zenqueries.junit.internal.text.ReportText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The shape that a statement should have. Immutable: every method returns a new expectation.
 *
 * <pre>{@code
 * ExpectedQuery.select("pizza").leftJoin("chef").where("chef.name = ?", "Ada").limit(10)
 * }</pre>
 *
 * <p>An expectation is strict. {@code select("pizza")} stops matching once the statement gains a
 * join, a filter, an order, a limit, a lock, a subquery or another {@linkplain #clause clause},
 * unless it is made {@link #lenient()}. Columns, join conditions and bound values go unchecked
 * until they are stated.
 *
 * <p>With Hibernate, an entity class can stand for its own table. It is looked up when statements
 * are compared, so an expectation can be a constant.
 *
 * <p>Write expressions as SQL without aliases: a column of the main table by its name, any other as
 * {@code table.column}. A table that is joined again is {@code table_2}, an enclosing query's table
 * that a subquery also uses is {@code outer_table}, and a nested statement is {@code (subquery)}.
 * Schemas, quoting, letter case outside strings, comments and white space do not matter.
 *
 * <h2>Spelling</h2>
 *
 * <p>Nor do these matter: database links, casts of parameters, the length of a list of parameters,
 * needless parentheses around conditions, an order by a constant select, and a dialect's spelling
 * of limits, locks and {@code rollup}. A literal is not a {@code ?}.
 *
 * <p>Parentheses count if they change the grouping of {@code or}, {@code xor}, {@code and} or
 * {@code :=}. So do those around MySQL's {@code a = 1 || b = 2}. With exactly one comparison, as in
 * {@code a || b = ?}, the pipes are taken to join texts.
 *
 * <h2>Other clauses</h2>
 *
 * <p>What has no method of its own is compared as text, by {@link #clause}. There a bound limit is
 * a {@code ?}, and its value is not compared. A stated clause must be in the statement. If a strict
 * expectation leaves one unstated, it:
 *
 * <ul>
 *   <li><b>Fails</b> for {@code start with}, {@code connect by}, {@code window}, {@code
 *       tablesample}, {@code pivot}, {@code partition}, {@code for system_time}, {@code for xml},
 *       {@code into}, the {@code when} clauses of a merge that deletes or has conditions, and all
 *       unknown syntax.
 *   <li><b>Passes with a warning</b> for {@code skip locked}, {@code nowait}, {@code wait}, {@code
 *       with ties}, {@code percent}, {@code distinct on}, {@code on conflict}, {@code on duplicate
 *       key}, {@code ignore}, the {@code when} clauses of any other merge, the arguments of a table
 *       function, hints and isolation levels. So it does for what follows a select's own
 *       parentheses in a derived table or a {@code with} clause: {@code (subquery) order by id
 *       limit 2}.
 *   <li><b>Passes</b> for what ties a subquery's columns to their uses. That is its select list in
 *       order, with the aliases that are used outside it, as in {@code select min(kg) as lo,
 *       max(kg) as hi}; and lists of names, as in {@code subquery(lo, hi)}, {@code with a, b(lo,
 *       hi)} and {@code into(a, b)}.
 *   <li><b>Passes</b> for {@code returning}, {@code output} and the {@code of} of a lock, which
 *       frameworks add for some databases only.
 * </ul>
 *
 * <p>Never compared are the values that an insert or update assigns, the arguments of a call, the
 * grouping of joins, and {@code recursive} and {@code materialized} in a {@code with} clause.
 *
 * <h2>Suggestions</h2>
 *
 * <p>A failure ends with the expectations that would match. They state all but the last group of
 * clauses above, every join's condition, and the columns of every subquery, since those decide the
 * rows. The outermost select's columns are left out if all are plain, so that a suggestion survives
 * a new field of an entity. One that cannot be strict has a comment, "weaker, since ...", with the
 * reason.
 *
 * <h2>How the text is read</h2>
 *
 * <p>A statement is cut at its keywords, without a grammar and without knowing the database. The
 * mismatch says "could not parse" for several statements in one text, for one that lacks a part,
 * and for over 20,000 tokens or 100 levels of parentheses. Match those with {@link #any(QueryKind,
 * String)}.
 *
 * <p>A {@code #} is part of a name where a table or a qualifier stands ({@code from #staging}) or
 * directly after a word ({@code serial#}). After an operand it is an operator, if the line goes on
 * as SQL ({@code flags # mask = 0}). Otherwise it starts a comment, and so does {@code //}. A
 * comment that reads as SQL, such as {@code order by id # newest}, stays in the shape; write it
 * with {@code --}. What MySQL runs from a comment that starts with {@code /*!} is dropped like any
 * comment.
 *
 * <p>Where Hibernate emulates a query for one database, the shape is that of the emulation. It does
 * so for a bulk update over a join, and pages by {@code row_number()} before DB2 11.
 */
public final class ExpectedQuery {
  private static final Pattern SET_OPERATOR =
      Pattern.compile("(union|intersect|except|minus)( all| distinct)?");
  private static final Pattern LIST = Pattern.compile("in \\((\\?\\)|\\(\\?)");

  private final Expectation expectation;

  private ExpectedQuery(Expectation expectation) {
    this.expectation = expectation;
  }

  /** A select whose first table is {@code table}, or "subquery" if it selects from one. */
  public static ExpectedQuery select(String table) {
    return of(QueryKind.SELECT, tableName(table));
  }

  /** As {@link #select(String)}, for the table of an entity. */
  public static ExpectedQuery select(Class<?> entity) {
    return of(QueryKind.SELECT, EntityTables.reference(entity));
  }

  /** A select without a table of its own, such as {@code select 1} or a union. */
  public static ExpectedQuery select() {
    return new ExpectedQuery(any(QueryKind.SELECT).expectation.withLenient(false));
  }

  /** An insert into {@code table}. A select that supplies the rows is its subquery. */
  public static ExpectedQuery insert(String table) {
    return of(QueryKind.INSERT, tableName(table));
  }

  /** As {@link #insert(String)}, for the table of an entity. */
  public static ExpectedQuery insert(Class<?> entity) {
    return of(QueryKind.INSERT, EntityTables.reference(entity));
  }

  /** An update of {@code table}. */
  public static ExpectedQuery update(String table) {
    return of(QueryKind.UPDATE, tableName(table));
  }

  /** As {@link #update(String)}, for the table of an entity. */
  public static ExpectedQuery update(Class<?> entity) {
    return of(QueryKind.UPDATE, EntityTables.reference(entity));
  }

  /** A delete from {@code table}. */
  public static ExpectedQuery delete(String table) {
    return of(QueryKind.DELETE, tableName(table));
  }

  /** As {@link #delete(String)}, for the table of an entity. */
  public static ExpectedQuery delete(Class<?> entity) {
    return of(QueryKind.DELETE, EntityTables.reference(entity));
  }

  /**
   * A merge into {@code table}. Its source counts as a {@linkplain #join(String) join}, and its
   * "when" clauses as one {@link #clause}, which must be stated if they delete or have conditions.
   */
  public static ExpectedQuery merge(String table) {
    return of(QueryKind.MERGE, tableName(table));
  }

  /** As {@link #merge(String)}, for the table of an entity. */
  public static ExpectedQuery merge(Class<?> entity) {
    return of(QueryKind.MERGE, EntityTables.reference(entity));
  }

  /** A call of {@code procedure}, with any arguments. */
  public static ExpectedQuery call(String procedure) {
    return of(QueryKind.CALL, tableName(procedure));
  }

  /** Any statement of this kind, even one that cannot be parsed. */
  public static ExpectedQuery any(QueryKind kind) {
    return new ExpectedQuery(Expectation.any(Objects.requireNonNull(kind, "kind").name()));
  }

  /** Any statement of this kind that names the table anywhere, even one that cannot be parsed. */
  public static ExpectedQuery any(QueryKind kind, String table) {
    return new ExpectedQuery(any(kind).expectation.withNamedTable(tableName(table)));
  }

  private static ExpectedQuery of(QueryKind kind, String table) {
    return new ExpectedQuery(
        any(kind).expectation.withLenient(false).with(ShapeAttribute.TABLE, List.of(table)));
  }

  /**
   * Adds an inner join. The order of joins is not compared, and a condition only if {@link #on}
   * states it.
   */
  public ExpectedQuery join(String table) {
    return joined(Join.INNER, tableName(table));
  }

  /** As {@link #join(String)}, for the table of an entity. */
  public ExpectedQuery join(Class<?> entity) {
    return joined(Join.INNER, EntityTables.reference(entity));
  }

  /** Adds a left outer join. */
  public ExpectedQuery leftJoin(String table) {
    return joined("left", tableName(table));
  }

  /** As {@link #leftJoin(String)}, for the table of an entity. */
  public ExpectedQuery leftJoin(Class<?> entity) {
    return joined("left", EntityTables.reference(entity));
  }

  /** Adds a right outer join. */
  public ExpectedQuery rightJoin(String table) {
    return joined("right", tableName(table));
  }

  /** As {@link #rightJoin(String)}, for the table of an entity. */
  public ExpectedQuery rightJoin(Class<?> entity) {
    return joined("right", EntityTables.reference(entity));
  }

  /** Adds a full outer join. */
  public ExpectedQuery fullJoin(String table) {
    return joined("full", tableName(table));
  }

  /** As {@link #fullJoin(String)}, for the table of an entity. */
  public ExpectedQuery fullJoin(Class<?> entity) {
    return joined("full", EntityTables.reference(entity));
  }

  /** Adds a cross join, or a further table that is listed without a join keyword. */
  public ExpectedQuery crossJoin(String table) {
    return joined(Join.CROSS, tableName(table));
  }

  /** As {@link #crossJoin(String)}, for the table of an entity. */
  public ExpectedQuery crossJoin(Class<?> entity) {
    return joined(Join.CROSS, EntityTables.reference(entity));
  }

  /**
   * States the whole condition of the join that was added last, so that losing a part of it fails.
   * The order around "and", and around "=" between two columns, does not matter.
   *
   * @param condition without the word "on", as in {@code "chef.id = chef_id and chef.tenant_id =
   *     ?"}
   */
  public ExpectedQuery on(String condition) {
    List<Join> joins = expectation.joins();
    if (joins.isEmpty() || joins.get(joins.size() - 1).condition() != null) {
      throw new IllegalArgumentException(
          "on(...) must follow a join that has no condition yet; give all of it in one call");
    }
    return with(
        expectation.withConditionOfLastJoin(
            Join.condition(expression(condition, "on"), expectation.aliases())));
  }

  /**
   * States the where clause. {@code in (?)} stands for a list of parameters of any length.
   *
   * @param condition the whole clause, without the word "where"
   * @param values if given, all values bound in the clause, outside its subqueries. Numbers are
   *     compared by value. Of a batch, the first entry is compared.
   */
  public ExpectedQuery where(String condition, @Nullable Object... values) {
    Objects.requireNonNull(values, "values; write (Object) null for a single null");
    Expectation stated = withExpressions(ShapeAttribute.WHERE, condition).expectation;
    long parameters =
        SqlText.expression(condition).list().stream()
            .filter(token -> token.type() == Token.Type.PARAMETER)
            .count();
    boolean open = LIST.matcher(stated.get(ShapeAttribute.WHERE).get(0)).find();
    if (values.length > 0 && (open ? values.length < parameters : values.length != parameters)) {
      throw new IllegalArgumentException(
          ReportText.value(condition)
              + " has "
              + parameters
              + " parameter(s), but "
              + values.length
              + " value(s) were given");
    }
    return with(stated.withValues(Arrays.asList(values.clone())));
  }

  /**
   * States all plain columns that are selected, inserted or updated, in any order. Stating these or
   * {@link #computed} makes a strict expectation check both.
   */
  public ExpectedQuery columns(String... columns) {
    return withExpressions(ShapeAttribute.COLUMNS, columns);
  }

  /** States all selected expressions that are not plain columns, such as {@code count(*)}. */
  public ExpectedQuery computed(String... expressions) {
    return withExpressions(ShapeAttribute.COMPUTED, expressions);
  }

  /** States that the select is distinct. */
  public ExpectedQuery distinct() {
    return with(ShapeAttribute.DISTINCT, ShapeAttribute.DISTINCT.label());
  }

  /** States the grouping, in any order. Give expressions where the SQL has positions or aliases. */
  public ExpectedQuery groupBy(String... expressions) {
    return withExpressions(ShapeAttribute.GROUP_BY, expressions);
  }

  /** States the having clause, without the word "having". */
  public ExpectedQuery having(String condition) {
    return withExpressions(ShapeAttribute.HAVING, condition);
  }

  /** States the order, as in {@code orderBy("price desc", "name")}. */
  public ExpectedQuery orderBy(String... expressions) {
    return withExpressions(ShapeAttribute.ORDER_BY, expressions);
  }

  /** States the row limit, bound or written out, as {@code limit}, {@code fetch} or {@code top}. */
  public ExpectedQuery limit(long rows) {
    return withRows(ShapeAttribute.LIMIT, rows);
  }

  /** States the number of rows skipped. An offset of 0 is the same as none. */
  public ExpectedQuery offset(long rows) {
    return withRows(ShapeAttribute.OFFSET, rows);
  }

  /** States an exclusive row lock, in any database's spelling and with any waiting rule. */
  public ExpectedQuery forUpdate() {
    return with(ShapeAttribute.LOCK, ShapeAttribute.FOR_UPDATE);
  }

  /** States a shared row lock, in any database's spelling and with any waiting rule. */
  public ExpectedQuery forShare() {
    return with(ShapeAttribute.LOCK, ShapeAttribute.FOR_SHARE);
  }

  /**
   * States the operators, such as {@code "union all"}, between the selects that make up a {@link
   * #select()}. Those selects are its subqueries.
   */
  public ExpectedQuery setOperation(String... operators) {
    ExpectedQuery stated = withExpressions(ShapeAttribute.SET_OPERATION, operators);
    for (String operator : stated.expectation.get(ShapeAttribute.SET_OPERATION)) {
      if (!SET_OPERATOR.matcher(operator).matches()) {
        throw new IllegalArgumentException(
            "Not a set operator such as \"union all\": " + ReportText.value(operator));
      }
    }
    return stated;
  }

  /**
   * Adds a clause that has no method of its own, such as {@code "connect by prior id = parent_id"},
   * {@code "skip locked"} or {@code "with ties"}. A failure shows how a statement's are spelled.
   *
   * <p>A strict expectation fails on an unstated clause that changes which rows are read or
   * written. On a hint, a conflict clause or an option of a lock or limit, it passes with a
   * warning.
   */
  public ExpectedQuery clause(String clause) {
    Tokens tokens = SqlText.expression(Objects.requireNonNull(clause, "clause"));
    if (tokens.size() == 0) {
      throw new IllegalArgumentException("A clause cannot be empty");
    }
    return with(expectation.withClause(ExpressionSpelling.of(tokens, expectation.aliases())));
  }

  /**
   * Adds a nested statement. Give them in the order of the SQL, those of a with clause included.
   */
  public ExpectedQuery subquery(ExpectedQuery subquery) {
    if (Objects.requireNonNull(subquery, "subquery").expectation.times() != 1) {
      throw new IllegalArgumentException(
          "A subquery cannot have times(n); add it once for each occurrence");
    }
    return with(expectation.withSubquery(subquery.expectation));
  }

  /** Checks only what is stated. A subquery's own expectation decides for that subquery. */
  public ExpectedQuery lenient() {
    return with(expectation.withLenient(true));
  }

  /** Expects this many executions in a row. A batch is one execution. */
  public ExpectedQuery times(int times) {
    if (times < 1) {
      throw new IllegalArgumentException("times must be at least 1, but is " + times);
    }
    return with(expectation.withTimes(times));
  }

  /** Says what the statement is for. A failure shows the note. */
  public ExpectedQuery note(String note) {
    return with(expectation.withNote(Objects.requireNonNull(note, "note")));
  }

  /** The calls that make this expectation. */
  @Override
  public String toString() {
    return ExpectationSource.of(expectation);
  }

  Expectation expectation() {
    return expectation;
  }

  private ExpectedQuery joined(String type, String table) {
    return with(expectation.withJoin(new Join(type, table, null)));
  }

  private ExpectedQuery withRows(ShapeAttribute attribute, long rows) {
    if (rows < 0) {
      throw new IllegalArgumentException(attribute.label() + " cannot be negative: " + rows);
    }
    return with(attribute, String.valueOf(rows));
  }

  private ExpectedQuery withExpressions(ShapeAttribute attribute, String... expressions) {
    if (expectation.states(attribute)) {
      throw new IllegalArgumentException(
          attribute.label() + " is already stated; give all of it in one call");
    }
    List<String> spelled = new ArrayList<>();
    for (String expression : expressions) {
      spelled.add(
          ExpressionSpelling.of(expression(expression, attribute.label()), expectation.aliases()));
    }
    return with(expectation.with(attribute, spelled));
  }

  private static Tokens expression(String expression, String label) {
    Tokens tokens = SqlText.expression(Objects.requireNonNull(expression, label));
    if (tokens.size() == 0 || ConditionGrouping.split(tokens, ",").size() > 1) {
      throw new IllegalArgumentException(
          label + " takes one expression in each string, but got " + ReportText.value(expression));
    }
    return tokens;
  }

  private ExpectedQuery with(ShapeAttribute attribute, String value) {
    return with(expectation.with(attribute, List.of(value)));
  }

  private ExpectedQuery with(Expectation changed) {
    return new ExpectedQuery(changed);
  }

  private static String tableName(String table) {
    return ExpressionSpelling.table(TableName.normalize(table));
  }
}
