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
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When batching acts, and what it reports. */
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
        .extracting(BatchingTest::parameters)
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
          render("list", books.subList(0, 1), "reviews", "loans");
          List<Node> rest = books.subList(1, 10);
          assertThat(statements(() -> Listing.of(rest, "reviews"))).hasSize(9);
          assertThat(
                  statements(
                      () ->
                          Zen.callWithQueriesDangerouslyEnabled(
                              () -> render("list", rest, "loans"))))
              .hasSize(9);
          assertThat(statements(() -> render("list", books, "reviews", "loans"))).hasSize(2);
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
  void aSecondTemplateIsRefusedOnlyForWhatNoBatchHasLoaded(String path) throws IOException {
    start(admitting("list -> Book." + path).batchSize(5));
    request(
        () -> {
          assertThat(statements(() -> render("list", books.subList(0, 2), path))).hasSize(2);
          assertThat(statements(() -> render("footer", books.subList(2, 5), path))).isEmpty();
          assertRefused("footer", books.subList(5, 30), path);
        });
  }

  @Test
  void aRefusedLoadBringsNoSiblings() throws IOException {
    start(admitting("list -> Book.reviews"));

    request(
        () -> {
          render("list", books.subList(0, 1), "reviews");
          assertThat(statements(() -> assertRefused("footer", books, "reviews"))).isEmpty();
          assertThat(books.subList(1, 30))
              .noneMatch(book -> Hibernate.isInitialized(book.get("reviews")));
          assertThat(statements(() -> render("list", books, "reviews"))).hasSize(1);
        });
    assertThat(sites()).containsExactly("footer -> Book.reviews 1", "list -> Book.reviews 2");
  }

  @Test
  void reportsEachAssociationAndCountsTheStatementsThatRan() {
    start(Way.BATCHING.policy());

    assertThat(statements(() -> render("list", books, "edition", "reviews"))).hasSize(4);

    assertThat(sites()).containsExactly("list -> Book.edition 2", "list -> Book.reviews 2");
  }

  @Test
  void findsSiblingsInEmbeddables() {
    start(Way.BATCHING.policy());

    assertThat(statements(() -> render("list", books, "quotes.speaker"))).hasSizeLessThan(7);

    assertThat(sites()).hasSize(2).allMatch(site -> site.startsWith("list -> Book.quotes"));
  }

  @Test
  void eachRequestStartsWithALoadAlone() {
    start(Way.BATCHING.policy().batchSize(5));
    assertThat(statements(() -> render("list", books.subList(0, 6), "reviews"))).hasSize(2);

    assertThat(statements(() -> render("list", books.subList(6, 12), "reviews")))
        .extracting(BatchingTest::parameters)
        .containsExactly(1L, 5L);
  }

  @Test
  void aQueryMayFetchWhatABatchHasLoaded() {
    start(Way.LOGGED.policy());
    String all = Listing.of(books, "reviews", "tags", "quotes");
    start(Way.BATCHING.policy());

    request(
        () -> {
          batch("reviews", "tags", "quotes");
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
          batch("reviews");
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

  @Test
  void aLoadWithinABatchRunsAlone() {
    start(Way.LOGGED.policy());
    String all = Listing.of(books, "tags", "author");
    start(Way.BATCHING.policy());
    List<Node> last = books.subList(29, 30);
    request(
        () -> {
          render("list", books.subList(0, 1), "author", "tags");
          Tag.whenHashed = () -> Listing.of(last, "author");
          try {
            batch("tags");
          } finally {
            Tag.whenHashed = () -> {};
          }
          assertThat(books.stream().filter(book -> Hibernate.isInitialized(book.get("author"))))
              .hasSizeBetween(2, 6);
          assertThat(render("list", books, "tags", "author")).isEqualTo(all);
        });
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

    assertThat(statements(() -> render("list", books, "author", "reviews"))).hasSize(4);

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

  private static long parameters(String sql) {
    return sql.chars().filter(c -> c == '?').count();
  }

  /** Reads the first five books, and checks that a batch has brought the last one's too. */
  private void batch(String... paths) {
    render("list", books.subList(0, 5), paths);
    for (String path : paths) {
      assertThat(Hibernate.isInitialized(books.get(29).get(path))).as(path).isTrue();
    }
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
