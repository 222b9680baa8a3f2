package example.shop;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;

/** The repository of books. */
public interface Books extends JpaRepository<Book, Integer> {
  @EntityGraph(attributePaths = "author")
  List<Book> findWithAuthorsByOrderById();
}
