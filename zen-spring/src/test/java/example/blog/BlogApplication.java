package example.blog;

import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.transaction.support.TransactionTemplate;

/** A model with enough lazy associations to get advice wrong, and seeded rows. */
@SpringBootApplication
public class BlogApplication {
  @Bean
  SecurityFilterChain strict(HttpSecurity http) {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .headers(
            headers ->
                headers.contentSecurityPolicy(csp -> csp.policyDirectives("default-src 'self'")))
        .build();
  }

  @Bean
  ApplicationRunner rows(EntityManager entities, TransactionTemplate transaction) {
    return arguments -> transaction.executeWithoutResult(status -> new Rows(entities).insert());
  }

  private static final class Rows {
    private final Random random = new Random(12);
    private final EntityManager entities;
    private long comments;

    Rows(EntityManager entities) {
      this.entities = entities;
    }

    void insert() {
      List<Team> teams = make(6, Team::new, team -> {});
      List<Member> members = make(24, Member::new, member -> member.team = one(teams));
      List<Tag> tags = make(10, Tag::new, tag -> tag.curator = one(members));
      members.forEach(member -> member.interests.addAll(some(tags)));
      List<Cover> covers = make(8, Cover::new, cover -> {});
      make(
          8,
          Post::new,
          post -> {
            post.author = one(members.subList(0, 6));
            post.editor = post.id % 3 == 0 ? null : one(members.subList(0, 10));
            post.cover = covers.get((int) post.id - 1);
            post.tags.addAll(some(tags));
            post.likers.addAll(some(members));
            post.keywords.add("keyword" + post.id);
            post.comments.addAll(comments(post.id == 5 ? 0 : 2, 2, members));
          });
    }

    private List<Comment> comments(int count, int depth, List<Member> members) {
      List<Comment> made = new ArrayList<>();
      while (made.size() < count) {
        Comment comment = named(new Comment(), ++comments);
        comment.user = one(members);
        comment.replies.addAll(comments(random.nextInt(depth + 1), depth - 1, members));
        entities.persist(comment);
        made.add(comment);
      }
      return made;
    }

    private <T extends Named> List<T> make(int count, Supplier<T> type, Consumer<T> fill) {
      List<T> made = new ArrayList<>();
      while (made.size() < count) {
        T entity = named(type.get(), made.size() + 1);
        fill.accept(entity);
        entities.persist(entity);
        made.add(entity);
      }
      return made;
    }

    private static <T extends Named> T named(T entity, long id) {
      entity.id = id;
      entity.name = entity.getClass().getSimpleName().toLowerCase(Locale.ROOT) + id;
      return entity;
    }

    private <T> T one(List<T> all) {
      return all.get(random.nextInt(all.size()));
    }

    private <T> List<T> some(List<T> all) {
      List<T> shuffled = new ArrayList<>(all);
      Collections.shuffle(shuffled, random);
      return shuffled.subList(0, random.nextInt(4));
    }
  }
}
