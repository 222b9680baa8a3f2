package example.loading;

import static jakarta.persistence.FetchType.EAGER;
import static jakarta.persistence.FetchType.LAZY;

import com.zaxxer.hikari.HikariDataSource;
import example.Database;
import example.Hibernates;
import example.Sql;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Cacheable;
import jakarta.persistence.CascadeType;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Cache;
import org.hibernate.annotations.CacheConcurrencyStrategy;
import org.hibernate.annotations.FetchMode;
import org.hibernate.annotations.FetchProfile;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;

/**
 * Six posts on fresh tables, and a session that has read them. Each post has an author, an editor,
 * a language and a board of its own. The authors share one team and the editors one desk.
 */
final class Forum implements AutoCloseable {
  static final int POSTS = 6;

  @MappedSuperclass
  public static class Row extends Node {
    @Id Long id;
    String name;
  }

  @Entity(name = "Post")
  @Table(name = "forum_post")
  public static class Post extends Row {
    @ManyToOne(fetch = LAZY)
    Author author;

    @ManyToOne(fetch = LAZY)
    Editor editor;

    @ManyToOne(fetch = LAZY)
    Board board;

    @ManyToOne(fetch = LAZY)
    @JoinColumn(foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Language language;

    @ManyToMany
    @JoinTable(name = "forum_reader")
    @OrderBy("id")
    Set<Team> readers = new LinkedHashSet<>();

    @OneToMany
    @JoinColumn(name = "signed_id")
    @Filter(name = "early")
    @OrderBy("id")
    Set<Author> signers = new LinkedHashSet<>();

    @OneToMany(mappedBy = "post", cascade = CascadeType.ALL)
    @OrderBy("id")
    List<Comment> comments = new ArrayList<>();
  }

  @Entity(name = "Author")
  @Table(name = "forum_author")
  @FilterDef(name = "early", defaultCondition = "id < 3")
  @Filter(name = "early")
  public static class Author extends Row {
    @ManyToOne Team team;
  }

  @Entity(name = "Team")
  @Table(name = "forum_team")
  public static class Team extends Row {
    @ElementCollection(fetch = EAGER)
    @CollectionTable(name = "forum_role")
    List<String> roles = new ArrayList<>();
  }

  @Entity(name = "Editor")
  @Table(name = "forum_editor")
  public static class Editor extends Row {
    @ManyToOne Desk desk;
  }

  @Entity(name = "Desk")
  @Table(name = "forum_desk")
  @FetchProfile(
      name = "duties",
      fetchOverrides =
          @FetchProfile.FetchOverride(
              entity = Desk.class,
              association = "duties",
              mode = FetchMode.JOIN))
  public static class Desk extends Row {
    @ElementCollection
    @CollectionTable(name = "forum_duty")
    List<String> duties = new ArrayList<>();
  }

  /** Its eager bag is its own, so no two rows of a statement share it. */
  @Entity(name = "Board")
  @Table(name = "forum_board")
  public static class Board extends Row {
    @ElementCollection(fetch = EAGER)
    @CollectionTable(name = "forum_rule")
    List<String> rules = new ArrayList<>();
  }

  @Entity(name = "Comment")
  @Table(name = "forum_comment")
  public static class Comment extends Row {
    @ManyToOne(fetch = LAZY)
    Post post;
  }

  @Entity(name = "Language")
  @Table(name = "forum_language")
  @Cacheable
  @Cache(usage = CacheConcurrencyStrategy.NONSTRICT_READ_WRITE)
  public static class Language extends Node {
    @Id String id;
    String name;

    @ElementCollection
    @CollectionTable(name = "forum_dialect")
    Set<String> dialects = new LinkedHashSet<>();
  }

  final HikariDataSource pool;
  final SessionFactory factory;
  final Session session;

  Forum(Database database, Way way) throws SQLException {
    pool = database.pool();
    factory =
        Hibernates.open(
            ZenDataSource.wrap(pool, way.policy().build()),
            Map.of("hibernate.cache.region.factory_class", new MapCache()),
            Post.class,
            Author.class,
            Team.class,
            Editor.class,
            Desk.class,
            Board.class,
            Comment.class,
            Language.class);
    sql("insert into forum_team (id, name) values (1, 'team')");
    sql("insert into forum_role (Team_id, roles) values (1, 'edit')");
    sql("insert into forum_desk (id, name) values (1, 'desk')");
    sql("insert into forum_duty (Desk_id, duties) values (1, 'read')");
    for (int id = 1; id <= POSTS; id++) {
      for (String row :
          List.of(
              "author (id, name, team_id) values (#, 'author#', 1)",
              "editor (id, name, desk_id) values (#, 'editor#', 1)",
              "board (id, name) values (#, 'board#')",
              "rule (Board_id, rules) values (#, 'rule#')",
              "language (id, name) values ('L#', 'language#')",
              "dialect (Language_id, dialects) values ('L#', 'dialect#')",
              "post (id, name, author_id, editor_id, board_id, language_id)"
                  + " values (#, 'post#', #, #, #, 'L#')",
              "reader (Post_id, readers_id) values (#, 1)",
              "comment (id, name, post_id) values (#, 'comment#', #)")) {
        sql("insert into forum_" + row.replace("#", String.valueOf(id)));
      }
    }
    sql("update forum_author set signed_id = id");
    session = factory.openSession();
  }

  List<Node> posts() {
    return session.createQuery("from Post order by id", Node.class).getResultList();
  }

  void sql(String sql) throws SQLException {
    Sql.run(pool, sql);
  }

  /** The first column of each row that is stored. */
  List<String> stored(String select) {
    return factory.fromSession(other -> other.createNativeQuery(select, String.class).list());
  }

  void commit() {
    session.beginTransaction().commit();
  }

  @Override
  public void close() {
    session.close();
    factory.close();
    pool.close();
  }
}
