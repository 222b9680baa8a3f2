package example.loading;

import static jakarta.persistence.FetchType.EAGER;
import static jakarta.persistence.FetchType.LAZY;

import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.OrderColumn;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The entities of {@link RandomSessionsTest}, which finds their fields by reflection.
 *
 * <p>There is no collection of members: if two members in it share a team, plain lazy loading reads
 * the team's roles twice, so there is nothing right to compare with.
 */
public final class Journal {
  static final List<Class<? extends Row>> TYPES =
      List.of(
          Post.class, Reply.class, Member.class, Team.class, Topic.class, Board.class, Rule.class);

  private Journal() {}

  /** Reaches fields through methods, so that a proxy loads its row first. */
  @MappedSuperclass
  public static class Row {
    @Id int id;
    String name;

    public Object get(Field field) {
      try {
        return field.get(this);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }

    public void set(Field field, Object value) {
      try {
        field.set(this, value);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }

    public void rename(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Entity(name = "Post")
  public static class Post extends Row {
    @ManyToOne(fetch = LAZY)
    Member author;

    @ManyToOne(fetch = LAZY)
    Topic topic;

    @ManyToOne(fetch = LAZY)
    Post previous;

    @OneToMany(mappedBy = "post", cascade = CascadeType.ALL)
    @OrderBy("id")
    List<Reply> replies = new ArrayList<>();

    @ManyToMany
    @OrderBy("id desc")
    Set<Team> teams = new HashSet<>();

    @ManyToMany List<Board> boards = new ArrayList<>();

    @ManyToMany
    @JoinTable(name = "Post_sources")
    @OrderColumn
    List<Post> sources = new ArrayList<>();

    @ManyToMany
    @JoinTable(name = "Post_sections")
    Map<String, Topic> sections = new HashMap<>();

    @ElementCollection List<String> tags = new ArrayList<>();
  }

  @Entity(name = "Reply")
  public static class Reply extends Row {
    @ManyToOne(fetch = LAZY)
    Post post;

    @ManyToOne(fetch = EAGER)
    Topic topic;

    @ElementCollection @OrderColumn List<String> drafts = new ArrayList<>();
  }

  @Entity(name = "Member")
  public static class Member extends Row {
    @ManyToOne(fetch = EAGER)
    Team team;

    @ManyToOne(fetch = LAZY)
    Member mentor;

    @OneToMany(mappedBy = "author")
    Set<Post> posts = new HashSet<>();

    @ElementCollection Map<String, String> links = new HashMap<>();
  }

  /** Has an eager bag of values, and is shared by members and by posts. */
  @Entity(name = "Team")
  public static class Team extends Row {
    @ElementCollection(fetch = EAGER)
    List<String> roles = new ArrayList<>();

    @ManyToMany(mappedBy = "teams")
    List<Post> posts = new ArrayList<>();

    @ManyToOne(fetch = LAZY)
    Board board;
  }

  /** Has the eager collections that are not bags, and an eager reference to its own type. */
  @Entity(name = "Topic")
  public static class Topic extends Row {
    @ManyToOne(fetch = EAGER)
    Topic parent;

    @ElementCollection(fetch = EAGER)
    Set<String> words = new HashSet<>();

    @ElementCollection(fetch = EAGER)
    Map<String, String> titles = new HashMap<>();

    @ElementCollection(fetch = EAGER)
    @OrderColumn
    List<String> hints = new ArrayList<>();
  }

  /** Has an eager bag of entities, which point back at it. */
  @Entity(name = "Board")
  public static class Board extends Row {
    @OneToMany(mappedBy = "board", fetch = EAGER)
    List<Rule> rules = new ArrayList<>();

    @ElementCollection Set<String> flags = new HashSet<>();
  }

  @Entity(name = "Rule")
  public static class Rule extends Row {
    @ManyToOne(fetch = EAGER)
    Board board;

    @ManyToOne(fetch = LAZY)
    Member author;
  }
}
