package example.roles;

import io.github.zenqueries.Zen;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.servlet.ModelAndView;

/** Posts with lazy authors, who share an eager team, which has an eager list of roles. */
@SpringBootApplication
public class RolesApplication {
  @Entity(name = "Post")
  public static class Post {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;

    public Author getAuthor() {
      return author;
    }
  }

  @Entity(name = "Author")
  public static class Author {
    @Id long id;
    @ManyToOne Team team;

    public Team getTeam() {
      return team;
    }
  }

  @Entity(name = "Team")
  public static class Team {
    @Id long id;

    @ElementCollection(fetch = FetchType.EAGER)
    List<String> roles = new ArrayList<>();

    public List<String> getRoles() {
      return roles;
    }
  }

  /** A path's first segment is the way to load: lazy, batched or prefetched. */
  @Controller
  static class Pages {
    private final EntityManager entities;
    private final TransactionTemplate transaction;

    Pages(EntityManager entities, TransactionTemplate transaction) {
      this.entities = entities;
      this.transaction = transaction;
    }

    @GetMapping("/{way}/roles")
    ModelAndView list(@PathVariable("way") String way) {
      return page(posts(way));
    }

    @PutMapping("/{way}/roles/{role}")
    ModelAndView grant(@PathVariable("way") String way, @PathVariable("role") String role) {
      return editLastTeam(posts(way), roles -> roles.add(role));
    }

    @DeleteMapping("/{way}/roles/{role}")
    ModelAndView revoke(@PathVariable("way") String way, @PathVariable("role") String role) {
      return editLastTeam(posts(way), roles -> roles.remove(role));
    }

    private List<Post> posts(String way) {
      List<Post> posts = entities.createQuery("from Post order by id", Post.class).getResultList();
      return way.equals("prefetched") ? Zen.prefetch(posts, "author") : posts;
    }

    /** Reads the teams under a ban, since only a banned load is batched. */
    private ModelAndView editLastTeam(List<Post> posts, Consumer<List<String>> edit) {
      List<Team> teams =
          Zen.callWithQueriesDisabled(
              () -> posts.stream().map(post -> post.getAuthor().getTeam()).toList());
      transaction.executeWithoutResult(
          status -> edit.accept(teams.get(teams.size() - 1).getRoles()));
      return page(posts);
    }

    private static ModelAndView page(List<Post> posts) {
      return new ModelAndView("roles", "posts", posts);
    }
  }

  @Bean
  SecurityFilterChain open(HttpSecurity http) {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .csrf(csrf -> csrf.disable())
        .build();
  }
}
