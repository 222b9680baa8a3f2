package example.loading;

import example.loading.Model.Agency;
import example.loading.Model.Book;
import example.loading.Model.Chapter;
import example.loading.Model.Comic;
import example.loading.Model.Edition;
import example.loading.Model.EditionId;
import example.loading.Model.Loan;
import example.loading.Model.Logo;
import example.loading.Model.Named;
import example.loading.Model.Novel;
import example.loading.Model.Publisher;
import example.loading.Model.Quote;
import example.loading.Model.Reply;
import example.loading.Model.Review;
import example.loading.Model.Series;
import example.loading.Model.Shelf;
import example.loading.Model.Tag;
import example.loading.Model.Writer;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Random books with all that they refer to, in a range of ids of their own. */
final class Stock {
  private static final Map<Library, Stock> SHARED = new HashMap<>();
  private static long nextId = 1;

  private final Random random;
  private final List<Object> rows = new ArrayList<>();
  private final List<Object> withdrawn = new ArrayList<>();
  private final long firstId = nextId;
  private final long lastId;

  Stock(Library library, long seed, int books) {
    random = new Random(seed);
    fill(books);
    lastId = nextId++;
    try (EntityManager manager = library.plain().open()) {
      manager.getTransaction().begin();
      rows.forEach(manager::persist);
      manager.flush();
      withdrawn.forEach(manager::remove);
      manager.getTransaction().commit();
    }
  }

  /** Thirty books, for the tests that commit no change. */
  static Stock in(Library library) {
    return SHARED.computeIfAbsent(library.plain(), plain -> new Stock(plain, 1, 30));
  }

  List<Node> books(EntityManager manager) {
    return all("Book", manager);
  }

  List<Node> all(String entity, EntityManager manager) {
    return manager
        .createQuery("from " + entity + " e where e.id between ?1 and ?2 order by e.id", Node.class)
        .setParameter(1, firstId)
        .setParameter(2, lastId)
        .getResultList();
  }

  private void fill(int size) {
    List<Writer> writers = several(2 * size, () -> named(new Writer()));
    for (Writer writer : writers) {
      writer.town = word();
      writer.mentor = maybe(writers);
      writer.aliases = some(this::word);
    }
    List<Tag> tags = several(5, () -> named(new Tag()));
    List<Agency> agencies = several(3, () -> named(new Agency()));
    List<Shelf> shelves = several(3, this::shelf);
    List<Series> series = several(size / 2 + 1, () -> series(maybe(shelves)));
    List<Publisher> publishers = several(size / 2 + 1, this::publisher);
    List<Edition> editions = several(size, this::edition);
    for (int i = 0; i < size; i++) {
      Book book = named(one(List.<Supplier<Book>>of(Book::new, Comic::new, Novel::new)).get());
      book.blurb = word();
      book.preface = word();
      book.author = one(writers);
      book.edition = maybe(editions);
      book.series = maybe(series);
      book.publisher = maybe(publishers);
      book.agency = maybe(agencies);
      book.printing.proofreader = maybe(writers);
      book.printing.places = some(this::word);
      book.tags.addAll(some(() -> one(tags)));
      book.chapters = some(() -> named(new Chapter()));
      book.keywords = some(this::word);
      book.quotes = some(() -> quote(maybe(writers)));
      some(this::word).forEach(language -> book.translators.put(language, one(writers)));
      some(() -> review(book, maybe(writers)));
      new LinkedHashSet<>(some(() -> one(writers))).forEach(borrower -> loan(book, borrower));
      if (book instanceof Comic comic) {
        comic.artist = one(writers);
        comic.heroes = some(this::word);
      }
    }
  }

  private Shelf shelf() {
    Shelf shelf = named(new Shelf());
    shelf.code = "S" + shelf.id;
    return shelf;
  }

  private Series series(Shelf shelf) {
    Series series = named(new Series());
    series.shelf = shelf;
    if (random.nextBoolean()) {
      named(new Logo()).series = series;
    }
    return series;
  }

  private Publisher publisher() {
    Publisher publisher = named(new Publisher());
    publisher.offices = some(this::word);
    return publisher;
  }

  private Edition edition() {
    Edition edition = new Edition();
    edition.id = new EditionId(nextId++, word());
    edition.name = "edition" + edition.id.serial();
    edition.colophon = word();
    edition.errata = some(this::word);
    rows.add(edition);
    return edition;
  }

  private Quote quote(Writer speaker) {
    Quote quote = new Quote();
    quote.name = word();
    quote.speaker = speaker;
    return quote;
  }

  private Review review(Book book, Writer critic) {
    Review review = named(new Review());
    review.book = book;
    review.critic = critic;
    review.stars = random.nextInt(6);
    for (Reply reply : some(() -> named(new Reply()))) {
      reply.review = review;
      if (random.nextInt(3) == 0) {
        reply.name = "withdrawn";
        withdrawn.add(reply);
      }
    }
    return review;
  }

  private void loan(Book book, Writer borrower) {
    Loan loan = new Loan();
    loan.book = book;
    loan.borrower = borrower;
    loan.name = "loan" + nextId++;
    rows.add(loan);
  }

  private <T extends Named> T named(T row) {
    row.id = nextId++;
    row.name = "row" + row.id;
    rows.add(row);
    return row;
  }

  // Few enough that collections hold equal elements.
  private String word() {
    return one(List.of("ash", "elm", "oak"));
  }

  private <T> T one(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private <T> T maybe(List<T> choices) {
    return random.nextInt(5) == 0 ? null : one(choices);
  }

  private <T> List<T> some(Supplier<T> element) {
    return several(random.nextInt(4), element);
  }

  private static <T> List<T> several(int count, Supplier<T> element) {
    return new ArrayList<>(Stream.generate(element).limit(count).toList());
  }
}
