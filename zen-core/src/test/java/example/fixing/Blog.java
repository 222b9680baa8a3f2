package example.fixing;

import example.Hibernates;
import example.Sql;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.Session;
import org.hibernate.SessionFactory;

/** Three posts with two comments each. Ada wrote the first post and the first comment. */
final class Blog implements AutoCloseable {
  @Entity(name = "Team")
  static class Team {
    @Id long id;

    long number() {
      return id;
    }
  }

  @Entity(name = "Person")
  static class User {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Team team;

    Team team() {
      return team;
    }
  }

  @Embeddable
  static class Link {
    @ManyToOne(fetch = FetchType.LAZY)
    User addedBy;
  }

  @Entity(name = "Post")
  static class Post {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    User user;

    @OneToMany(mappedBy = "post")
    @OrderBy("id")
    List<Comment> comments = new ArrayList<>();

    @ElementCollection List<Link> links = new ArrayList<>();

    @ElementCollection Map<User, Integer> votes = new HashMap<>();

    int countViews(DataSource db) throws SQLException {
      try (Connection connection = db.getConnection()) {
        return connection.createStatement().executeUpdate("update Post set id = id");
      }
    }
  }

  @Entity(name = "Comment")
  static class Comment {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Post post;

    @ManyToOne(fetch = FetchType.LAZY)
    User user;
  }

  final ZenPolicy policy;
  final DataSource db;
  final Session session;
  private final SessionFactory factory;
  private long ids;

  Blog(ZenPolicy.Builder builder) {
    this(builder, Map.of());
  }

  Blog(ZenPolicy.Builder builder, Map<String, ?> settings) {
    policy = builder.build();
    db = ZenDataSource.wrap(Sql.h2(), policy);
    factory = Hibernates.open(db, settings, Team.class, User.class, Post.class, Comment.class);
    factory.inTransaction(
        writing -> {
          for (long id = 1; id <= 3; id++) {
            Post post = new Post();
            post.id = id;
            post.user = newUser(writing);
            post.links.add(new Link());
            post.links.get(0).addedBy = newUser(writing);
            post.votes.put(newUser(writing), 1);
            writing.persist(post);
            for (int i = 0; i < 2; i++) {
              Comment comment = new Comment();
              comment.id = ++ids;
              comment.post = post;
              comment.user = id == 1 && i == 0 ? post.user : newUser(writing);
              writing.persist(comment);
            }
          }
        });
    session = factory.openSession();
  }

  private User newUser(Session writing) {
    User user = new User();
    user.id = ++ids;
    user.team = new Team();
    user.team.id = user.id;
    writing.persist(user.team);
    writing.persist(user);
    return user;
  }

  /** The posts, with nothing else loaded. */
  List<Post> posts() {
    session.clear();
    return session.createQuery("from Post order by id", Post.class).list();
  }

  /** Reads comments, comments.user, comments.user.team and links.addedBy. */
  static void readAll(List<Post> posts) {
    for (Post post : posts) {
      post.comments.forEach(comment -> comment.user.team().number());
      post.links.forEach(link -> link.addedBy.team());
    }
  }

  @Override
  public void close() {
    session.close();
    factory.close();
  }
}
