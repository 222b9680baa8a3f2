package example.loading;

import static org.assertj.core.api.Assertions.assertThat;

import example.Database;
import example.loading.Forum.Comment;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import java.sql.SQLException;
import java.util.List;
import org.hibernate.Hibernate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a batch has brought and the page has not read is loaded like anything else. */
class BatchedSiblingsTest {
  private Forum forum;
  private Scope request;
  private Node editor;
  private List<?> comments;

  @BeforeEach
  void readTwoPosts() throws SQLException {
    forum = new Forum(Database.H2, Way.BATCHING);
    request = Zen.route("/posts");
    List<Node> posts = forum.posts();
    Way.BATCHING.run(posts.subList(0, 2), "editor", "comments");
    editor = (Node) posts.get(4).get("editor");
    comments = (List<?>) posts.get(4).get("comments");

    assertThat(List.of(editor, comments)).as("the batches ran").allMatch(Hibernate::isInitialized);
  }

  @AfterEach
  void close() {
    request.close();
    forum.close();
  }

  @Test
  void canBeRefreshed() throws SQLException {
    forum.sql("update forum_editor set name = 'fresh'");

    forum.session.refresh(editor);

    assertThat(editor.get("name")).isEqualTo("fresh");
  }

  @Test
  void canBeDetached() {
    forum.session.detach(editor);
    editor.set("name", "changed");
    forum.commit();

    assertThat(storedName()).isEqualTo("editor5");
  }

  @Test
  void canBeMadeReadOnlyAndWritableAgain() {
    forum.session.setReadOnly(editor, true);
    editor.set("name", "changed");
    forum.commit();
    assertThat(storedName()).isEqualTo("editor5");

    forum.session.setReadOnly(editor, false);
    editor.set("name", "stored");
    forum.commit();
    assertThat(storedName()).isEqualTo("stored");
  }

  @Test
  void aDeletedElementStaysDeleted() {
    Comment comment = forum.session.find(Comment.class, 5L);
    comments.remove(comment);
    forum.session.remove(comment);
    forum.commit();
    forum.commit();

    assertThat(comments).isEmpty();
    assertThat(forum.stored("select name from forum_comment where id = 5")).isEmpty();
  }

  private String storedName() {
    return forum.stored("select name from forum_editor where id = 5").get(0);
  }
}
