package example.blog;

import jakarta.persistence.EntityManager;
import java.util.List;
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
    return entities.find(Post.class, 1L);
  }

  @ModelAttribute
  List<Team> teams() {
    return entities.createQuery("from Team order by id", Team.class).getResultList();
  }

  @ControllerAdvice(assignableTypes = SectionController.class)
  static class Sidebar {
    @Autowired EntityManager entities;

    @ModelAttribute
    void fill(Model model) {
      model.addAttribute("latest", entities.find(Comment.class, 1L));
    }

    @ModelAttribute("posts")
    List<Post> none() {
      return List.of();
    }

    @ModelAttribute("topic")
    Tag topic() {
      return entities.find(Tag.class, 3L);
    }
  }
}
