package unfixed;

import jakarta.persistence.*;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class MenuController {
  @PersistenceContext EntityManager entities;

  @GetMapping("/menu")
  String menu(Model model) {
    model.addAttribute("pizzas", entities.createQuery("from Pizza").getResultList());
    return "menu";
  }
}
