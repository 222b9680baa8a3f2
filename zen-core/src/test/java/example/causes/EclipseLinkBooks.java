package example.causes;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.eclipse.persistence.jpa.PersistenceProvider;

final class EclipseLinkBooks {
  private EclipseLinkBooks() {}

  @Entity(name = "Review")
  public static class Review {
    @Id long id = 1;
  }

  @Entity(name = "Book")
  public static class Book {
    @Id long id = 1;

    @OneToMany(cascade = CascadeType.PERSIST)
    List<Review> reviews = new ArrayList<>();

    public List<Review> getReviews() {
      return reviews;
    }
  }

  static Object render(DataSource db, String join) throws Exception {
    try (EntityManagerFactory factory =
            new PersistenceProvider()
                .createEntityManagerFactory(
                    "eclipselink", Map.of("jakarta.persistence.nonJtaDataSource", db));
        EntityManager entities = factory.createEntityManager()) {
      Book book = new Book();
      book.reviews.add(new Review());
      factory.runInTransaction(writing -> writing.persist(book));
      return new Template("book.html", "getReviews.size")
          .render(
              entities.createQuery("select e from Book e " + join, Book.class).getSingleResult());
    }
  }
}
