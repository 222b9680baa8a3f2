package example.blog;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** Inherits its handler, and gets its model from five methods. */
@Controller
@RequestMapping({"/explain/section", "/log/section"})
class SectionController extends Section {
  @ModelAttribute("pinned")
  Post pinned() {
    Post pinned = entities.find(Post.class, 1L);
    edits.here(this, Map.of("pinned", pinned));
    return pinned;
  }

  @ModelAttribute
  List<Team> teams() {
    List<Team> teams = entities.createQuery("from Team order by id", Team.class).getResultList();
    edits.here(this, Map.of("teamList", teams));
    return teams;
  }

  @ControllerAdvice(assignableTypes = SectionController.class)
  static class Sidebar {
    @Autowired EntityManager entities;
    @Autowired Edits edits;

    @ModelAttribute
    void fill(Model model) {
      model.addAttribute("latest", entities.find(Comment.class, 1L));
      edits.here(this, model.asMap());
    }

    @ModelAttribute("posts")
    List<Post> none() {
      return List.of();
    }

    @ModelAttribute("topic")
    Tag topic() {
      Tag topic = entities.find(Tag.class, 3L);
      edits.here(this, Map.of("topic", topic));
      return topic;
    }
  }
}
