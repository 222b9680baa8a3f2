package example.blog;

import java.util.List;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.EntityGraph.EntityGraphType;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

public interface Posts extends JpaRepository<Post, Long> {
  @Query("from Post order by id")
  List<Post> plain();

  @Query(value = "select id from post where id = 1 for update", nativeQuery = true)
  long locked();

  @EntityGraph(attributePaths = {"author", "comments"})
  List<Post> findWithCommentsByOrderById();

  /** A test compares this annotation with the printed one. */
  @EntityGraph(
      attributePaths = {"author.team"},
      type = EntityGraphType.LOAD)
  @Query("from Post order by id")
  List<Post> asAdvised();

  @EntityGraph(attributePaths = {"author.team"})
  @Query("from Post order by id")
  List<Post> withTheDefaultType();
}
