package io.github.zenqueries.benchmarks;

import io.github.zenqueries.Zen;
import jakarta.persistence.EntityManager;
import java.util.List;

/** A way to load books with their authors, countries, tags, reviews and critics. */
enum LoadingWay {
  LAZY,
  JOIN_FETCH {
    @Override
    List<Book> load(EntityManager manager, int roots) {
      return select(
          manager,
          "join fetch b.author a join fetch a.country left join fetch b.tags"
              + " left join fetch b.reviews r left join fetch r.critic",
          roots);
    }
  },
  /** It runs where {@code default_batch_fetch_size} is set, as does the next. */
  BATCH_FETCH_SIZE,
  BATCH_FETCH_SIZE_AFTER_COMMIT {
    @Override
    List<Book> load(EntityManager manager, int roots) {
      manager.getTransaction().begin();
      List<Book> books = LAZY.load(manager, roots);
      manager.getTransaction().commit();
      return books;
    }
  },
  HAND_WRITTEN {
    @Override
    List<Book> load(EntityManager manager, int roots) {
      List<Book> books = select(manager, "join fetch b.author a join fetch a.country", roots);
      for (String fetch : List.of("b.tags", "b.reviews r left join fetch r.critic")) {
        manager
            .createQuery("from Book b left join fetch " + fetch + " where b in :books", Book.class)
            .setParameter("books", books)
            .getResultList();
      }
      return books;
    }
  },
  PREFETCH {
    @Override
    List<Book> load(EntityManager manager, int roots) {
      return Zen.prefetch(LAZY.load(manager, roots), "author.country", "tags", "reviews.critic");
    }
  };

  List<Book> load(EntityManager manager, int roots) {
    return select(manager, "", roots);
  }

  /** Reads all that a page would, and sums it up. */
  static long read(List<Book> books) {
    long sum = 0;
    for (Book book : books) {
      sum += book.getAuthor().getName().hashCode();
      sum += book.getAuthor().getCountry().getName().hashCode();
      for (Tag tag : book.getTags()) {
        sum += tag.getName().hashCode();
      }
      for (Review review : book.getReviews()) {
        sum += review.getCritic().getName().hashCode();
      }
    }
    return sum;
  }

  private static List<Book> select(EntityManager manager, String joins, int roots) {
    return manager
        .createQuery("from Book b " + joins + " where b.id <= :roots order by b.id", Book.class)
        .setParameter("roots", roots)
        .getResultList();
  }
}
