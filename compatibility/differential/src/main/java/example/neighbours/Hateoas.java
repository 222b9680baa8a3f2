package example.neighbours;

import org.springframework.hateoas.EntityModel;
import org.springframework.hateoas.Link;
import org.springframework.hateoas.server.RepresentationModelProcessor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** With a processor, HATEOAS nests Spring MVC's list of return value handlers in its own. */
@RestController
public class Hateoas implements RepresentationModelProcessor<EntityModel<Hateoas.Title>> {
  public record Title(String text) {}

  @GetMapping("/title")
  EntityModel<Title> title() {
    return EntityModel.of(new Title("Válka s mloky"));
  }

  @Override
  public EntityModel<Title> process(EntityModel<Title> model) {
    return model.add(Link.of("/shop/page", "shop"));
  }
}
