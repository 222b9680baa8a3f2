package example.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import example.loading.Way.Result;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Session;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of mapping gives what plain lazy loading gives, within a budget for each step. */
class MappingsTest {
  static Stream<Arguments> everywhere() {
    return Library.all().flatMap(library -> Way.ours().map(way -> arguments(way, library)));
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void twoBagsAndABagWithinABag(Way way, Library library) {
    assertAsLazy(way, library, 4, "reviews.replies", "reviews.critic", "loans");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void mapsOrderColumnsEqualElementsAndEmptyCollections(Way way, Library library) {
    String text = assertAsLazy(way, library, 4, "translators.aliases", "keywords", "quotes");
    assertThat(text).contains("[]", "oak, oak");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void compositeIds(Way way, Library library) {
    assertAsLazy(way, library, 4, "edition.errata", "loans.borrower");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void embeddables(Way way, Library library) {
    assertAsLazy(way, library, 4, "printing.proofreader", "printing.places", "quotes.speaker");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void attributesOfOneSubclass(Way way, Library library) {
    assertAsLazy(way, library, 2, "artist", "heroes");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void uniqueKeysAndInverseOneToOnes(Way way, Library library) {
    // Without enhancement, Hibernate resolves both while it loads the owner, with a statement each.
    int steps = library.enhanced && way == Way.PREFETCH ? 5 : Integer.MAX_VALUE / 10;
    assertAsLazy(way, library, steps, "series.logo", "series.shelf.series", "keywords");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void lazyColumns(Way way, Library library) {
    int steps = way == Way.PREFETCH ? 4 : Integer.MAX_VALUE / 10;
    assertAsLazy(way, library, steps, "blurb", "preface", "edition.colophon", "keywords");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void aSmallBatchSizeAndSubselectFetching(Way way, Library library) {
    assertAsLazy(way, library, 3, "tags", "edition", "chapters");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void anEntityWithAQueryOfItsOwn(Way way, Library library) {
    assumeFalse(library.enhanced, "Hibernate cannot load an enhanced proxy with such a query");
    assertThat(assertAsLazy(way, library, 4, "agency", "keywords")).contains("ROW");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void restrictionsSoftDeleteAndFilters(Way way, Library library) {
    String all = assertAsLazy(way, library, 2, "reviews.stars", "reviews.replies");
    assertThat(all).contains(".1").doesNotContain(".0").doesNotContain("withdrawn");

    Function<EntityManager, List<Node>> filtered =
        manager -> {
          manager.unwrap(Session.class).enableFilter("praise");
          return Stock.in(library).books(manager);
        };
    String praise = assertAsLazy(way, library, filtered, 1, "reviews.stars");
    assertThat(praise).contains(".4").doesNotContain(".1");
    // A filter on an entity applies to collections of it, but not to a reference.
    assertAsLazy(way, library, filtered, 2, "author", "translators");
  }

  @ParameterizedTest
  @MethodSource("everywhere")
  void afterACommit(Way way, Library library) {
    Function<EntityManager, List<Node>> committed =
        manager -> {
          manager.getTransaction().begin();
          List<Node> books = Stock.in(library).books(manager);
          manager.getTransaction().commit();
          return books;
        };
    assertAsLazy(way, library, committed, 4, "author", "tags", "reviews.critic");
  }

  static String assertAsLazy(Way way, Library library, int steps, String... paths) {
    return assertAsLazy(way, library, Stock.in(library)::books, steps, paths);
  }

  private static String assertAsLazy(
      Way way,
      Library library,
      Function<EntityManager, List<Node>> query,
      int steps,
      String... paths) {
    Stock.in(library);
    Result lazy = Way.LAZY.run(library, query, paths);
    Result result = way.run(library, query, paths);

    assertThat(result.text()).isEqualTo(lazy.text());
    assertThat(result.statements())
        .as("a batch ran")
        .hasSizeLessThan(lazy.statements().size())
        .hasSizeLessThanOrEqualTo(way.budget(steps, library));
    return result.text();
  }
}
