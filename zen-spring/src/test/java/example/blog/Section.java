package example.blog;

import jakarta.persistence.EntityManager;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

abstract class Section {
  @Autowired EntityManager entities;

  @GetMapping
  String index(String view, Model model) {
    model.addAttribute("posts", List.of(entities.find(Post.class, 7L)));
    return view;
  }
}
