package example.loading;

import static example.loading.Library.statements;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.Database;
import example.loading.Model.Book;
import example.loading.Model.Novel;
import example.loading.Model.Writer;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import jakarta.persistence.EntityManager;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code Zen.prefetch} takes as roots and paths, and how it fails. */
class PrefetchTest {
  private final Library library = Library.on(Database.H2);
  private final Stock stock = Stock.in(library);
  private final EntityManager manager = Way.PREFETCH.open(library);
  private final List<Node> books = stock.books(manager);

  @AfterEach
  void closeSession() {
    if (manager.isOpen()) {
      manager.close();
    }
  }

  @Test
  void takesRootsInAnyNestOfContainersAndReturnsThem() {
    List<Function<List<Node>, Object>> containers =
        List.of(
            two -> two.toArray(),
            two -> (Iterable<Node>) () -> two.stream().iterator(),
            two -> Map.of("a", two.get(0), "b", two.get(1)),
            two -> Map.of("all", two),
            two -> List.of(Optional.of(two.get(0)), Optional.empty(), List.of(two.get(1))),
            two -> Arrays.asList(two.get(0), null, two.get(1), two.get(0)),
            two -> {
              List<Object> holdsItself = new ArrayList<>(two);
              holdsItself.add(holdsItself);
              return holdsItself;
            });
    for (int i = 0; i < containers.size(); i++) {
      List<Node> two = books.subList(2 * i, 2 * i + 2);
      Object roots = containers.get(i).apply(two);

      assertThat(statements(() -> assertThat(Zen.prefetch(roots, "reviews") == roots).isTrue()))
          .hasSize(1);
      assertThat(loaded(books, "reviews")).isEqualTo(2 * i + 2);
    }
  }

  @Test
  void takesOneEntityOrNone() {
    assertThat(statements(() -> Zen.prefetch(books.get(0), "tags"))).hasSize(1);
    assertThat(loaded(books, "tags")).isEqualTo(1);
    assertThat(Zen.<Object>prefetch(null, "tags")).isNull();
    assertThat(Zen.prefetch(List.of(), "tags")).isEmpty();
  }

  @Test
  void loadsRootsThatAreThemselvesLazy() {
    List<Object> authors = books.stream().map(book -> book.get("author")).toList();
    List<Object> reviews = books.stream().map(book -> book.get("reviews")).toList();

    assertThat(statements(() -> Zen.prefetch(authors))).hasSize(1);
    assertThat(statements(() -> Zen.prefetch(books.get(0).get("loans")))).hasSize(1);
    assertThat(statements(() -> Zen.prefetch(reviews, "replies"))).hasSize(2);
    Zen.runWithQueriesDisabled(() -> Listing.of(books, "author", "reviews.replies"));
  }

  @Test
  void sharesStepsAndSkipsWhatIsLoaded() {
    String[] paths = {"reviews.critic", "reviews", "reviews.replies", "reviews.book", "name"};

    assertThat(statements(() -> Zen.prefetch(books, paths))).hasSize(3);
    assertThat(statements(() -> Zen.prefetch(books, paths))).isEmpty();
  }

  @Test
  void followsEntitiesThatAreNotSavedYet() {
    Book draft = new Book();
    draft.translators.put("cs", (Writer) books.get(0).get("author"));

    assertThat(statements(() -> Zen.prefetch(draft, "translators.aliases", "author"))).hasSize(2);
  }

  @Test
  void takesASubclassAttributeWhereNoRootIsOfThatSubclass() {
    List<Node> novels = books.stream().filter(Novel.class::isInstance).toList();

    assertThat(novels).isNotEmpty();
    assertThat(statements(() -> Zen.prefetch(novels, "artist.mentor"))).isEmpty();
  }

  @Test
  void takesRootsOfTwoSessions() {
    try (EntityManager other = library.open()) {
      List<Node> both = new ArrayList<>(books);
      both.addAll(stock.books(other));

      assertThat(Way.PREFETCH.run(both, "author", "reviews").statements()).hasSize(4);
    }
  }

  @Test
  void isRefusedInABanAndWorksAfterwards() {
    for (String path : List.of("author", "reviews")) {
      assertThatThrownBy(() -> Zen.runWithQueriesDisabled(() -> Zen.prefetch(books, path)))
          .isInstanceOf(QueriesDisabledException.class);
      assertThat(loaded(books, path)).isZero();
      assertThat(Way.PREFETCH.run(books, path).statements()).hasSize(1);
    }
  }

  @Test
  void givesTheConnectionBack() {
    Zen.prefetch(books, "author", "reviews");

    assertThat(library.pool.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  @Test
  void rejectsAMisspeltPathBeforeAnySql() {
    Object lazyRoots = books.get(0).get("reviews");
    Runnable mistakes =
        () -> {
          assertThatIllegalArgumentException()
              .isThrownBy(() -> Zen.prefetch(books, "author", "reviews.critik"))
              .withMessage(
                  "Cannot prefetch \"reviews.critik\": Review has no attribute \"critik\"."
                      + " Its attributes are book, critic, id, name, replies, stars");
          assertThatIllegalArgumentException()
              .isThrownBy(() -> Zen.prefetch(lazyRoots, "critik"))
              .withMessageContaining("Review has no attribute");
          assertThatIllegalArgumentException()
              .isThrownBy(() -> Zen.prefetch(new Book(), "chapters.title"))
              .withMessageEndingWith("Its attributes are id, name");
        };

    assertThat(statements(mistakes)).isEmpty();
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", ".", "author.", ".author", "author..name", "name.x", "keywords.x"})
  void rejectsAMalformedPath(String path) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Zen.prefetch(books, path))
        .withMessageStartingWith("Cannot prefetch \"" + path + "\": ");
  }

  @Test
  void rejectsARootThatIsNoEntity() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Zen.prefetch(List.of("text"), "author"))
        .withMessageContainingAll("\"author\"", "java.lang.String is no entity");
  }

  @Test
  void namesThePathWhenTheSessionIsClosed() {
    Zen.prefetch(books, "reviews");
    manager.close();

    assertThat(statements(() -> Zen.prefetch(books, "reviews"))).isEmpty();
    for (String path : List.of("author", "tags", "reviews.critic")) {
      assertThatThrownBy(() -> Zen.prefetch(books, path))
          .isInstanceOf(LazyInitializationException.class)
          .hasMessageContainingAll("\"" + path + "\"", "no open session");
    }
  }

  @Test
  void namesThePathWhenHibernateIsAbsent() throws Exception {
    URL[] core = {Zen.class.getProtectionDomain().getCodeSource().getLocation()};
    try (URLClassLoader alone = new URLClassLoader(core, ClassLoader.getPlatformClassLoader())) {
      Class<?> zen = alone.loadClass(Zen.class.getName());

      assertThatThrownBy(
              () ->
                  zen.getMethod("prefetch", Object.class, String[].class)
                      .invoke(null, List.of(), new String[] {"author"}))
          .hasRootCauseInstanceOf(IllegalStateException.class)
          .hasRootCauseMessage("Cannot prefetch \"author\": Hibernate is not on the class path");
    }
  }

  private static long loaded(List<Node> owners, String attribute) {
    return owners.stream()
        .map(owner -> owner.get(attribute))
        .filter(Hibernate::isInitialized)
        .count();
  }
}
