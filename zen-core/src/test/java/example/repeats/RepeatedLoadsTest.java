package example.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import example.Hibernates;
import example.Sql;
import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToOne;
import jakarta.persistence.TableGenerator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The causes and fixes of Hibernate's own repeats, on five owners of each kind. */
class RepeatedLoadsTest {
  private static final String BATCH_SIZE = "hibernate.default_batch_fetch_size";

  @Entity(name = "Maker")
  static class Maker {
    @Id long id;

    long number() {
      return id;
    }
  }

  @Entity(name = "Box")
  static class Box {
    @Id long id;
    @ManyToOne Maker maker;

    @ManyToOne(fetch = FetchType.LAZY)
    Maker seller;

    @ElementCollection List<String> labels = new ArrayList<>();
  }

  /** It has an eager maker too, which a query for boxes must not be blamed for. */
  @Entity(name = "Crate")
  static class Crate {
    @Id long id;
    @ManyToOne Maker owner;

    @ManyToOne(fetch = FetchType.LAZY)
    Box box;
  }

  @Entity(name = "Shelf")
  static class Shelf {
    @Id long id;

    @ElementCollection(fetch = FetchType.EAGER)
    Set<String> codes = new HashSet<>();
  }

  @Entity(name = "Jar")
  static class Jar {
    @Id long id;

    @OneToOne(mappedBy = "jar", fetch = FetchType.LAZY)
    Lid lid;
  }

  @Entity(name = "Lid")
  static class Lid {
    @Id
    @GeneratedValue(strategy = GenerationType.TABLE, generator = "lids")
    @TableGenerator(name = "lids", allocationSize = 1)
    long id;

    @OneToOne(fetch = FetchType.LAZY)
    Jar jar;
  }

  private final List<Violation> heard = new ArrayList<>();
  private SessionFactory factory = open(Map.of());

  private SessionFactory open(Map<String, ?> settings) {
    ZenPolicy policy = ZenPolicy.builder().repeatsMode(RepeatsMode.LOG).build();
    policy.addViolationListener(heard::add);
    SessionFactory opened =
        Hibernates.open(
            ZenDataSource.wrap(Sql.h2(), policy),
            settings,
            Maker.class,
            Box.class,
            Crate.class,
            Shelf.class,
            Jar.class,
            Lid.class);
    opened.inTransaction(
        session -> {
          for (long id = 1; id <= 5; id++) {
            Box box = new Box();
            Crate crate = new Crate();
            Shelf shelf = new Shelf();
            Jar jar = new Jar();
            box.id = crate.id = shelf.id = jar.id = id;
            box.maker = maker(session, id);
            box.seller = maker(session, 10 + id);
            crate.owner = maker(session, 20 + id);
            crate.box = box;
            List.of(box, crate, shelf, jar).forEach(session::persist);
          }
        });
    return opened;
  }

  private static Maker maker(Session session, long id) {
    Maker maker = new Maker();
    maker.id = id;
    session.persist(maker);
    return maker;
  }

  @AfterEach
  void close() {
    factory.close();
  }

  private List<Violation> request(Consumer<Session> work) {
    heard.clear();
    try (Scope request = Zen.route("/")) {
      factory.inTransaction(work);
    }
    return heard;
  }

  private Violation repeatIn(Consumer<Session> work) {
    assertThat(request(work)).hasSize(1);
    assertThat(heard.get(0).repeats()).isEqualTo(5);
    return heard.get(0);
  }

  private static List<Object> list(Session session, String query) {
    return session.createQuery(query, Object.class).list();
  }

  private static List<Box> boxes(Session session) {
    return session.createQuery("from Box e left join fetch e.maker", Box.class).list();
  }

  private void withABatchSize() {
    factory.close();
    factory = open(Map.of(BATCH_SIZE, 100));
  }

  @Test
  void anEagerToOneIsNamedAndAJoinFetchOrABatchSizeCuresIt() {
    Violation repeat = repeatIn(session -> list(session, "from Box e"));

    assertThat(repeat.toString())
        .containsSubsequence(
            "cause       eager load of Box.maker\n",
            "after       RepeatedLoadsTest.list(",
            "in RepeatedLoadsTest.list: add left join fetch e.maker to the query that selects each Box e",
            "map Box.maker with fetch = FetchType.LAZY",
            BATCH_SIZE);
    assertThat(request(RepeatedLoadsTest::boxes)).isEmpty();
    withABatchSize();
    assertThat(request(session -> list(session, "from Box e"))).isEmpty();
  }

  @Test
  void belowAJoinFetchThePathStartsAtTheQuerysResult() {
    Violation repeat =
        repeatIn(session -> list(session, "from Crate c join fetch c.owner join fetch c.box"));

    assertThat(repeat.origin().cause()).isEqualTo("eager load of Box.maker");
    assertThat(repeat.fixParts().paths()).containsExactly("box.maker");
  }

  @Test
  void anInverseOneToOneCanOnlyBeJoined() {
    Violation repeat = repeatIn(session -> list(session, "from Jar e"));

    assertThat(repeat.origin().cause()).isEqualTo("eager load of Jar.lid");
    assertThat(repeat.fixParts().alternatives()).isEmpty();
    assertThat(request(session -> list(session, "from Jar e left join fetch e.lid"))).isEmpty();
  }

  @Test
  void anEagerCollectionIsNotJoined() {
    Violation repeat = repeatIn(session -> list(session, "from Shelf"));

    assertThat(repeat.toString())
        .contains("eager load of Shelf.codes", "FetchType.LAZY", BATCH_SIZE)
        .doesNotContain("join fetch", "EntityGraph");
    withABatchSize();
    assertThat(request(session -> list(session, "from Shelf"))).isEmpty();
  }

  private static void summaries(List<Box> boxes) {
    boxes.forEach(RepeatedLoadsTest::summary);
  }

  private static void summary(Box box) {
    Zen.fetch(box.labels);
  }

  @Test
  void aLazyLoadIsFixedInTheMethodThatHasAllTheOwners() {
    Violation repeat = repeatIn(session -> summaries(boxes(session)));

    assertThat(repeat.toString())
        .containsSubsequence(
            "cause       lazy load of Box.labels",
            "at          RepeatedLoadsTest.summary(",
            "in RepeatedLoadsTest.summaries: call Zen.prefetch on the Box entities, with \"labels\"",
            BATCH_SIZE);
    assertThat(request(session -> summaries(Zen.prefetch(boxes(session), "labels")))).isEmpty();
    withABatchSize();
    assertThat(request(session -> summaries(boxes(session)))).isEmpty();
  }

  @Test
  void aProxyGoesUnderItsAssociation() {
    assertThat(
            repeatIn(session -> boxes(session).forEach(box -> box.seller.number()))
                .origin()
                .cause())
        .isEqualTo("lazy load of Box.seller");
  }

  @Test
  void savingEntitiesWithAssignedIdsIsNamedForWhatItIs() {
    Violation repeat =
        repeatIn(
            session -> {
              for (long id = 100; id < 105; id++) {
                Maker maker = new Maker();
                maker.id = id;
                session.merge(maker);
              }
            });

    assertThat(repeat.toString()).contains("select before each save of Maker", "Persistable");
    assertThat(request(session -> List.of(200L, 201L, 202L).forEach(id -> maker(session, id))))
        .isEmpty();
  }

  @Test
  void theSelectsOfAnIdGeneratorAreNoRepeat() {
    assertThat(
            request(
                session ->
                    List.of(new Lid(), new Lid(), new Lid(), new Lid()).forEach(session::persist)))
        .isEmpty();
  }
}
