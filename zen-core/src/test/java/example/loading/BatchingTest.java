package example.loading;

import static example.loading.Library.statements;
import static example.loading.Listing.render;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.Database;
import example.loading.Model.Book;
import example.loading.Model.Review;
import example.loading.Model.Tag;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import jakarta.persistence.EntityManager;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When batching acts, and that nothing but the number of statements shows it. */
class BatchingTest {
  private final Library library = Library.on(Database.H2);
  private final Stock stock = Stock.in(library);
  private ZenPolicy policy;
  private EntityManager manager;
  private List<Node> books;

  @AfterEach
  void closeSession() {
    if (manager != null && manager.isOpen()) {
      manager.close();
    }
  }

  @Test
  void isOffByDefault() {
    start(Way.LOGGED.policy().batchSize(100));

    assertThat(statements(() -> render("list", books, "reviews"))).hasSize(30);
  }

  @Test
  void keepsToItsSize() {
    start(Way.BATCHING.policy().batchSize(10));

    assertThat(statements(() -> render("list", books, "reviews")))
        .extracting(sql -> sql.chars().filter(c -> c == '?').count())
        .containsExactly(1L, 10L, 10L, 9L);
    assertThatIllegalArgumentException().isThrownBy(() -> ZenPolicy.builder().batchSize(0));
  }

  @Test
  void canBeLimitedToPaths() {
    start(Way.BATCHING.policy().batchPath("/old/**").batchPath("/book*"));
    assertThat(statements(() -> request(() -> render("list", books, "reviews")))).hasSize(2);
    assertThat(statements(() -> render("list", books, "loans"))).hasSize(30);

    start(Way.BATCHING.policy().batchPath("/old/**"));
    assertThat(statements(() -> request(() -> render("list", books, "reviews")))).hasSize(30);
  }

  @Test
  void leavesLoadsOutsideABanAlone() {
    start(Way.BATCHING.policy());

    request(
        () -> {
          render("list", books.subList(0, 1), "reviews");
          List<Node> rest = books.subList(1, 30);
          assertThat(statements(() -> Listing.of(rest, "reviews"))).hasSize(29);
          assertThat(
                  statements(
                      () ->
                          Zen.callWithQueriesDangerouslyEnabled(
                              () -> render("list", rest, "loans"))))
              .hasSize(29);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"author", "reviews"})
  void throwModeRefusesBeforeAnythingIsLoaded(String path) {
    start(ZenPolicy.builder().batchEnabled(true));

    assertThat(statements(() -> assertRefused("list", books, path))).isEmpty();
  }

  @Test
  void explainModeCountsTheRealStatements() throws IOException {
    start(admitting("list -> Book.loans").mode(Mode.EXPLAIN));

    assertThat(statements(() -> assertRefused("list", books, "reviews", "loans"))).hasSize(60);
  }

  @ParameterizedTest
  @ValueSource(strings = {"author", "reviews"})
  void aSiteOutsideTheBaselineIsRefusedThoughABatchHasLoadedItsRow(String path) throws IOException {
    start(admitting("list -> Book." + path));

    request(
        () -> {
          assertThat(statements(() -> render("list", books.subList(0, 10), path))).hasSize(2);
          assertRefused("footer", books.subList(10, 30), path);
          assertThat(statements(() -> render("list", books, path))).isEmpty();
        });
  }

  @Test
  void aRefusedLoadBringsNoSiblings() throws IOException {
    start(admitting("list -> Book.reviews"));

    request(
        () -> {
          render("list", books.subList(0, 1), "reviews");
          assertThat(statements(() -> assertRefused("footer", books, "reviews"))).isEmpty();
        });
    assertThat(sites()).containsExactly("footer -> Book.reviews 1", "list -> Book.reviews 1");
  }

  @Test
  void reportsTheSameSitesAsOften() {
    List<List<String>> reports = new ArrayList<>();
    for (Way way : List.of(Way.LOGGED, Way.BATCHING)) {
      start(way.policy());
      request(
          () -> {
            render("list", books.subList(0, 20), "author", "artist", "reviews.critic");
            render("footer", books.subList(20, 30), "author", "reviews");
          });
      reports.add(sites());
    }

    assertThat(reports.get(1))
        .isEqualTo(reports.get(0))
        .contains("list -> Book.reviews 20", "footer -> Book.reviews 10");
  }

  // Jackson's Hibernate module, for one, writes only what is loaded.
  @ParameterizedTest
  @ValueSource(strings = {"edition", "reviews"})
  void whatThePageHasNotReadStaysLazy(String path) {
    start(Way.LOGGED.policy());
    String all = Listing.of(books, path);
    start(Way.BATCHING.policy());
    List<Object> read = books.stream().limit(6).map(book -> book.get(path)).toList();

    render("list", books.subList(0, 6), path);

    assertThat(books.stream().map(book -> book.get(path)).filter(Hibernate::isInitialized))
        .allMatch(value -> value == null || read.stream().anyMatch(same -> same == value));
    assertThat(Listing.of(books, path)).isEqualTo(all);
  }

  @Test
  void nothingOutlivesTheRequest() {
    start(Way.BATCHING.policy());
    render("list", books.subList(0, 5), "reviews");

    assertThat(statements(() -> render("list", books.subList(5, 6), "reviews"))).hasSize(1);
    manager.close();
    assertThatThrownBy(() -> Listing.of(books, "reviews"))
        .isInstanceOf(LazyInitializationException.class);
  }

  @Test
  void aQueryMayFetchWhatABatchHasLoaded() {
    start(Way.LOGGED.policy());
    String all = Listing.of(books, "reviews", "tags", "quotes");
    start(Way.BATCHING.policy());

    request(
        () -> {
          render("list", books.subList(0, 5), "reviews", "tags", "quotes");
          manager
              .createQuery("from Book b left join fetch b.reviews where b in ?1", Book.class)
              .setParameter(1, books)
              .getResultList();
          Zen.prefetch(books, "tags", "quotes");
          assertThat(render("list", books, "reviews", "tags", "quotes")).isEqualTo(all);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAdditionAfterTheBatchIsSeen(boolean flushed) {
    start(Way.BATCHING.policy());
    manager.getTransaction().begin();

    request(
        () -> {
          render("list", books.subList(0, 5), "reviews");
          Review review = new Review();
          review.id = -1L;
          review.name = "added";
          review.stars = 5;
          review.book = (Book) books.get(9);
          manager.persist(review);
          review.book.reviews.add(review);
          if (flushed) {
            manager.flush();
          }
          assertThat(render("list", books, "reviews")).containsOnlyOnce("added");
        });
    manager.getTransaction().rollback();
  }

  @Test
  void servesTheCollectionsOfEnhancedEntities() {
    Library enhanced = Library.enhancedOn(Database.H2);

    assertThat(Way.BATCHING.run(enhanced, stock::books, "reviews", "keywords").statements())
        .hasSize(4);
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGGED", "BATCHING"})
  void aProxyThatAnotherLoadHasReadIsNotReportedAfterwards(Way way) {
    start(way.policy());
    List<Node> last = books.subList(29, 30);

    request(
        () -> {
          render("list", books.subList(0, 3), "author");
          Tag.whenHashed = () -> Listing.of(last, "author");
          try {
            render("list", books, "tags");
          } finally {
            Tag.whenHashed = () -> {};
          }
          render("footer", last, "author");
        });

    assertThat(sites()).isNotEmpty().noneMatch(site -> site.startsWith("footer"));
  }

  @Test
  void servesTwoSessions() {
    start(Way.BATCHING.policy());
    try (EntityManager other = library.open()) {
      List<Node> mixed = new ArrayList<>();
      List<Node> twins = stock.books(other);
      for (int i = 0; i < books.size(); i++) {
        mixed.addAll(List.of(books.get(i), twins.get(i)));
      }

      assertThat(statements(() -> render("list", mixed, "author", "reviews"))).hasSize(8);
    }
  }

  @Test
  void findsSiblingsWhenThePageReadsBackwards() {
    start(Way.BATCHING.policy());
    List<Node> backwards = new ArrayList<>();
    books.forEach(book -> backwards.add(0, book));

    assertThat(statements(() -> render("list", backwards, "author", "reviews"))).hasSize(4);
  }

  @Test
  void givesTheConnectionBack() {
    start(Way.BATCHING.policy());

    render("list", books, "author", "reviews");

    assertThat(library.pool.getHikariPoolMXBean().getActiveConnections()).isZero();
  }

  private void start(ZenPolicy.Builder builder) {
    closeSession();
    policy = library.guardWith(builder);
    manager = library.open();
    books = stock.books(manager);
  }

  private static ZenPolicy.Builder admitting(String site) throws IOException {
    byte[] file = ("zen-queries baseline 1\n" + site).getBytes(StandardCharsets.UTF_8);
    return ZenPolicy.builder()
        .batchEnabled(true)
        .baseline(Baseline.read(new ByteArrayInputStream(file), "test"));
  }

  private static void request(Runnable work) {
    try (Scope route = Zen.route("/books")) {
      work.run();
    }
  }

  private static void assertRefused(String template, List<Node> roots, String... paths) {
    assertThatThrownBy(() -> render(template, roots, paths))
        .isInstanceOf(QueriesDisabledException.class);
  }

  private List<String> sites() {
    return policy.sites().stream().map(site -> site.site() + " " + site.count()).sorted().toList();
  }
}
