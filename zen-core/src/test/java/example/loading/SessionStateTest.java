package example.loading;

import static example.loading.Library.statements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import example.Database;
import example.loading.Model.Review;
import example.loading.Model.Writer;
import example.loading.Way.Result;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityNotFoundException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.ObjectNotFoundException;
import org.hibernate.Session;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Loading many at once leaves the session's settings, changes and caches as lazy loading does. */
class SessionStateTest {
  static Stream<Library> onH2() {
    return Stream.of(Library.on(Database.H2), Library.enhancedOn(Database.H2));
  }

  static Stream<Arguments> eachWay() {
    return onH2().flatMap(library -> Way.ours().map(way -> arguments(way, library)));
  }

  @ParameterizedTest
  @MethodSource("eachWay")
  void hibernatesOwnBatchingNeitherLimitsNorWidensTheLoad(Way way, Library shared) {
    Stock stock = Stock.in(shared);
    String[] paths = {"author", "keywords", "reviews.critic"};
    String expected = Way.LAZY.run(shared, stock::books, paths).text();
    Library library = shared.with("hibernate.default_batch_fetch_size", "2");
    try (EntityManager manager = way.open(library)) {
      List<Node> books = stock.books(manager);
      if (way == Way.PREFETCH) {
        Zen.prefetch(books.subList(10, 15), "keywords");
        assertThat(books.stream().filter(book -> Hibernate.isInitialized(book.get("keywords"))))
            .containsExactlyElementsOf(books.subList(10, 15));
      }
      Result result = way.run(books, paths);

      assertThat(result.text()).isEqualTo(expected);
      assertThat(result.statements()).hasSizeLessThanOrEqualTo(way.budget(4, library));
      assertThat(manager.unwrap(Session.class).getFetchBatchSize()).isEqualTo(2);
      books.forEach(book -> book.get("quotes"));
      assertThat(Way.LAZY.run(books, "quotes").statements()).hasSize(books.size() / 2);
    } finally {
      library.factory.close();
    }
  }

  @ParameterizedTest
  @MethodSource("onH2")
  void aFailureLeavesLazyLoadingAsItWas(Library library) {
    Stock stock = Stock.in(library);
    try (EntityManager manager = Way.PREFETCH.open(library)) {
      List<Node> books = stock.books(manager);
      Session session = manager.unwrap(Session.class);
      int size = session.getFetchBatchSize();

      assertThatThrownBy(() -> Zen.runWithQueriesDisabled(() -> Zen.prefetch(books, "keywords")))
          .isInstanceOf(QueriesDisabledException.class);

      assertThat(session.getFetchBatchSize()).isEqualTo(size);
      assertThat(Way.LAZY.run(books, "keywords").statements()).hasSameSizeAs(books);
    }
  }

  @ParameterizedTest
  @MethodSource("eachWay")
  @SuppressWarnings("unchecked")
  void changesAreNeitherFlushedNorOverwrittenNorLost(Way way, Library library) throws Exception {
    Stock stock = new Stock(library, 2, 12);
    String[] paths = {"name", "blurb", "preface", "author.town", "reviews"};
    String text;
    try (EntityManager manager = way.open(library)) {
      manager.getTransaction().begin();
      List<Node> books = stock.books(manager);
      books.get(3).set("name", "renamed");
      books.get(4).set("blurb", "rewritten");
      ((Node) books.get(5).get("author")).set("town", "moved");
      Node review = (Node) library.type(Review.class).getConstructor().newInstance();
      review.set("id", 1_000_000 + (Long) books.get(6).get("id"));
      review.set("name", "queued");
      review.set("stars", 5);
      review.set("book", books.get(6));
      manager.persist(review);
      ((Collection<Object>) books.get(6).get("reviews")).add(review);
      assertThat(Hibernate.isInitialized(books.get(6).get("reviews"))).isFalse();

      Result result = way.run(books, paths);
      text = result.text();

      assertThat(result.statements()).allMatch(sql -> sql.startsWith("select"));
      assertThat(result.statements()).as("a batch ran").anyMatch(Way::servesSeveral);
      assertThat(text).contains("renamed", "rewritten", "moved", "queued");
      assertThat(statements(manager.getTransaction()::commit))
          .as("one insert and three updates")
          .filteredOn(sql -> !sql.startsWith("select"))
          .hasSizeBetween(3, 4);
    }
    assertThat(Way.LAZY.run(library, stock::books, paths).text())
        .contains("renamed", "rewritten", "moved", "queued")
        .hasSameSizeAs(text);
  }

  @ParameterizedTest
  @MethodSource("eachWay")
  void loadingMakesNothingDirty(Way way, Library library) {
    Stock stock = Stock.in(library);
    try (EntityManager manager = way.open(library)) {
      manager.getTransaction().begin();
      Result result =
          way.run(stock.books(manager), "blurb", "author", "series.shelf", "chapters", "quotes");
      assertThat(result.statements())
          .as("a batch ran")
          .anyMatch(sql -> sql.contains("_quotes") && Way.servesSeveral(sql));

      assertThat(statements(manager::flush)).isEmpty();
      manager.getTransaction().rollback();
    }
  }

  @ParameterizedTest
  @MethodSource("eachWay")
  void theSecondLevelCacheIsFilledAndRead(Way way, Library library) {
    Stock stock = Stock.in(library);
    String expected = Way.LAZY.run(library, stock::books, "publisher.offices").text();
    way.run(library, manager -> stock.books(manager).subList(0, 5), "publisher.offices");

    for (int budget : new int[] {way.budget(2, library), 0}) {
      try (EntityManager manager = library.open()) {
        Result result = way.run(stock.books(manager), "publisher.offices");

        assertThat(result.text()).isEqualTo(expected);
        assertThat(result.statements()).hasSizeLessThanOrEqualTo(budget);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("eachWay")
  void aMissingRowFailsOnlyWhenItIsUsed(Way way, Library library) {
    Stock stock = new Stock(library, 3, 10);
    try (EntityManager manager = way.open(library)) {
      manager.getTransaction().begin();
      List<Node> books = stock.books(manager);
      Node orphan = (Node) books.get(5).get("author");
      manager
          .createNativeQuery("update lib_writer set mentor_id = -1 where id = ?1")
          .setParameter(1, orphan.get("id"))
          .executeUpdate();
      manager.clear();
      books = stock.books(manager);
      if (way == Way.PREFETCH) {
        Zen.prefetch(books, "author.mentor.aliases");
      }
      Zen.prefetch(books, "author");
      Object broken = books.get(5).get("author");
      Result result =
          way.run(
              books.stream().filter(book -> book.get("author") != broken).toList(),
              "author.mentor");
      if (way == Way.BATCHING && !library.enhanced) {
        assertThat(result.statements()).as("a batch ran").anyMatch(Way::servesSeveral);
      }

      Node gone = (Node) manager.getReference(library.type(Writer.class), -1L);
      assertThat(manager.getTransaction().getRollbackOnly()).isFalse();
      assertThatThrownBy(() -> gone.get("name"))
          .isInstanceOfAny(EntityNotFoundException.class, ObjectNotFoundException.class);
      manager.getTransaction().rollback();
    }
  }
}
