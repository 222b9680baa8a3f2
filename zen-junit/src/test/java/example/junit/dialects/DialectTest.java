package example.junit.dialects;

import static io.github.zenqueries.junit.ExpectedQuery.any;
import static io.github.zenqueries.junit.ExpectedQuery.delete;
import static io.github.zenqueries.junit.ExpectedQuery.insert;
import static io.github.zenqueries.junit.ExpectedQuery.merge;
import static io.github.zenqueries.junit.ExpectedQuery.select;
import static io.github.zenqueries.junit.ExpectedQuery.update;
import static io.github.zenqueries.junit.QueryAssertions.assertQueries;
import static io.github.zenqueries.junit.QueryAssertions.queries;
import static io.github.zenqueries.junit.QueryKind.DELETE;
import static io.github.zenqueries.junit.QueryKind.INSERT;
import static io.github.zenqueries.junit.QueryKind.SEQUENCE;
import static io.github.zenqueries.junit.QueryKind.UPDATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.junit.dialects.Warehouse.Crate;
import example.junit.dialects.Warehouse.Docket;
import example.junit.dialects.Warehouse.Label;
import example.junit.dialects.Warehouse.Pallet;
import example.junit.dialects.Warehouse.Ticket;
import example.junit.dialects.Warehouse.Truck;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.ClassifiedQuery;
import io.github.zenqueries.junit.ExpectedQuery;
import io.github.zenqueries.junit.QueryKind;
import jakarta.persistence.LockModeType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The SQL that Hibernate writes for each database has the right kinds, tables and shape. */
@ParameterizedClass
@ValueSource(strings = {"PostgreSQL", "MySQL", "MariaDB", "SQLServer", "Oracle", "DB2", "H2"})
class DialectTest {
  private static final Map<String, SessionFactory> FACTORIES = new HashMap<>();

  /** Hibernate's temporary tables, and those that stand in for none. */
  private static final Pattern SCAFFOLDING = Pattern.compile("#?hte?_.*|dual|sysdummy1");

  private final String dialect;
  private final SessionFactory sessions;

  DialectTest(String dialect) {
    this.dialect = dialect;
    this.sessions = FACTORIES.computeIfAbsent(dialect, Warehouse::open);
  }

  @AfterAll
  static void close() {
    FACTORIES.values().forEach(SessionFactory::close);
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, -2})
  void locks(int timeout) {
    ExpectedQuery byId = select(Crate.class).where("id = ?", 1);
    Map<String, Object> hint = Map.of("jakarta.persistence.lock.timeout", timeout);
    boolean exclusive = is("Oracle", "H2") || (is("SQLServer") && timeout == -2);

    assertRuns(
        session -> session.find(Crate.class, 1L, LockModeType.PESSIMISTIC_WRITE, hint),
        byId.forUpdate());
    assertRuns(
        session -> session.find(Crate.class, 1L, LockModeType.PESSIMISTIC_READ, hint),
        exclusive ? byId.forUpdate() : byId.forShare());
  }

  @Test
  void locksOfJoinsAndPages() {
    ExpectedQuery page = select("crate").orderBy("kg").limit(5);

    assertRuns(
        session ->
            session
                .createQuery("from Crate c join fetch c.pallet", Crate.class)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .list(),
        select("crate").join("pallet").on("pallet.id = pallet_id").forUpdate());
    assertRuns(
        session ->
            session
                .createQuery("from Crate order by kg", Crate.class)
                .setMaxResults(5)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .list(),
        is("Oracle")
            ? select("crate").where("id in (subquery)").subquery(page).forUpdate()
            : page.forUpdate());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " order by kg"})
  void paging(String order) {
    ExpectedQuery all = order.isEmpty() ? select("crate") : select("crate").orderBy("kg");
    String query = "select id from Crate" + order;

    assertRuns(
        session -> {
          session.createQuery(query, Long.class).setMaxResults(5).list();
          session.createQuery(query, Long.class).setFirstResult(7).list();
          session.createQuery(query, Long.class).setFirstResult(7).setMaxResults(5).list();
          session.createNativeQuery(query, Long.class).setMaxResults(5).list();
          session.createNativeQuery(query, Long.class).setFirstResult(7).setMaxResults(5).list();
        },
        all.limit(5),
        all.offset(7),
        all.offset(7).limit(5),
        all.limit(5),
        all.offset(7).limit(5));
  }

  @Test
  void bulkWrites() {
    assertRuns(
        mutation("update Crate set kg = 0 where id = 1"),
        update("crate").columns("kg").where("id = 1"));
    assertRuns(mutation("delete Crate where kg = 0"), delete("crate").where("kg = 0"));
    assertRuns(
        mutation("insert Label(id, text) select id, zone from Crate where kg > 1"),
        insert("label").columns("id", "text").subquery(select("crate").where("kg > 1")));
  }

  @Test
  void aBulkUpdateWithAJoin() {
    ExpectedQuery rows = select("crate").join("pallet").where("pallet.zone = 'a'");
    ExpectedQuery update = update("crate").join("pallet").columns("kg");

    assertRuns(
        mutation("update Crate c set kg = 0 where c.pallet.zone = 'a'"),
        switch (dialect) {
          case "PostgreSQL" ->
              update.crossJoin("crate").where("pallet.zone = 'a' and ctid = crate_2.ctid");
          case "Oracle" -> update("subquery").subquery(rows);
          case "DB2" -> update.crossJoin("sysdummy1").where("pallet.zone = 'a'");
          case "H2" -> merge("crate").join("subquery").on("_rowid_ = subquery.c1").subquery(rows);
          default -> update.where("pallet.zone = 'a'");
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      UPDATE        | crate pallet  | update Crate c set kg = 0 where c.pallet.zone = 'a'
      UPDATE        | crate pallet  | update Crate c join c.pallet p set c.zone = p.zone
      DELETE        | crate pallet  | delete Crate c where c.pallet.zone = 'a'
      UPDATE        | truck vehicle | update Truck set axles = 2, wheels = 4 where wheels = 3
      DELETE        | truck vehicle | delete Truck where wheels = 3
      INSERT        | truck vehicle | insert Truck(id, wheels, axles) values (1, 2, 3)
      INSERT        | label         | insert Label(id, text) values (1, 'a'), (2, 'b')
      INSERT        | label         | insert Label(id, text) values (1, 'a') on conflict(id) do nothing
      INSERT UPDATE | label         | insert Label(id, text) values (1, 'a') on conflict(id) do update set text = excluded.text
      """)
  void writesHaveTheirKindsAndTables(String kinds, String tables, String hql) {
    List<ClassifiedQuery> ran = classify(mutation(hql));

    assertThat(tables(ran)).containsExactlyInAnyOrder(tables.split(" "));
    assertThat(writes(ran)).map(QueryKind::name).containsExactlyInAnyOrder(kinds.split(" "));
  }

  @Test
  void anUpsert() {
    Consumer<Session> upsert =
        session -> sessions.inStatelessTransaction(stateless -> stateless.upsert(new Label()));
    List<ClassifiedQuery> ran = classify(upsert);

    assertThat(tables(ran)).containsExactly("label");
    assertThat(writes(ran)).containsExactlyInAnyOrder(INSERT, UPDATE);
    assertRuns(
        upsert,
        is("PostgreSQL", "MySQL", "MariaDB")
            ? insert("label").columns("id", "text")
            : merge("label")
                .join("subquery")
                .on("id = subquery.id")
                .subquery(any(QueryKind.SELECT)));
  }

  @Test
  void idsComeFromSequencesThatDoNotCount() {
    for (Object entity : List.of(new Crate(), new Ticket(), new Docket())) {
      assertThat(classify(session -> session.persist(entity)))
          .extracting(ClassifiedQuery::kind)
          .containsOnly(SEQUENCE, INSERT)
          .containsOnlyOnce(INSERT);
    }
    assertRuns(session -> session.persist(new Pallet()), insert(Pallet.class));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      crate        | select id from Crate where made > local datetime - 3 day
      crate        | select id from Crate where zone ilike 'a%' order by zone desc nulls last
      crate        | select id from Crate where (kg, zone) in ((1, 'a'), (2, 'b'))
      crate        | select id from Crate where zone is distinct from 'a' and trim(leading 'x' from zone) = 'b'
      crate        | select count(*) filter (where kg > 1) from Crate where extract(year from made) = 2020
      crate        | with h as (select id as i from Crate where kg > 1) select i from h
      crate pallet | select id from Crate union select id from Pallet order by 1 limit 2
      crate pallet | select c.id from Crate c join lateral (select p.id as i from Pallet p where p.zone = c.zone order by p.id limit 1) x
      """)
  void selectsHaveTheirTables(String tables, String hql) {
    List<ClassifiedQuery> ran = classify(session -> session.createQuery(hql, Object.class).list());

    assertThat(tables(ran)).containsExactlyInAnyOrder(tables.split(" "));
    assertThat(ran).flatMap(ClassifiedQuery::kinds).containsExactly(QueryKind.SELECT);
  }

  @Test
  void anEntityWithASuperclassIsOnBothTables() {
    queries()
        .ofKind(UPDATE)
        .onTable(Truck.class)
        .assertNumQueries(1, () -> sessions.inTransaction(mutation("update Truck set wheels = 4")));
  }

  /** Also asserts that each statement that can have a shape has a whole one. */
  private List<ClassifiedQuery> classify(Consumer<Session> work) {
    try (QueryCapture capture = Zen.capture()) {
      assertThatThrownBy(() -> assertRuns(work))
          .message()
          .satisfies(
              message ->
                  assertThat(message.lines().filter(line -> line.contains("weaker, since")))
                      .allMatch(line -> line.contains("any(QueryKind.OTHER")));
      return capture.queries().stream().map(ClassifiedQuery::of).toList();
    }
  }

  private static Stream<String> tables(List<ClassifiedQuery> ran) {
    return ran.stream()
        .flatMap(query -> query.tables().stream())
        .filter(SCAFFOLDING.asMatchPredicate().negate())
        .distinct();
  }

  /** Leaves out the statements that fill and empty a temporary table. */
  private static Stream<QueryKind> writes(List<ClassifiedQuery> ran) {
    return ran.stream()
        .filter(query -> !query.tables().iterator().next().matches("#?hte?_.*"))
        .flatMap(query -> query.kinds().stream())
        .filter(Set.of(INSERT, UPDATE, DELETE)::contains)
        .distinct();
  }

  private static Consumer<Session> mutation(String hql) {
    return session -> session.createMutationQuery(hql).executeUpdate();
  }

  private void assertRuns(Consumer<Session> work, ExpectedQuery... expected) {
    assertQueries(List.of(expected), () -> sessions.inTransaction(work));
  }

  private boolean is(String... dialects) {
    return List.of(dialects).contains(dialect);
  }
}
