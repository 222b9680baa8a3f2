package example.blog;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FileNotFoundException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PagedModel;
import org.springframework.hateoas.CollectionModel;
import org.springframework.hateoas.EntityModel;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** Each route stands under every mode's prefix. */
@Controller
@RequestMapping({"/explain", "/log", "/throw"})
public class PostController {
  public record Board(String title, @JsonProperty("entries") List<Post> posts) {}

  private final Posts posts;
  private final EntityManager entities;
  private final Edits edits;

  PostController(Posts posts, EntityManager entities, Edits edits) {
    this.posts = posts;
    this.entities = entities;
    this.edits = edits;
  }

  private Object load(String roots) {
    PageRequest second = PageRequest.of(1, 3, Sort.by("id"));
    return switch (roots) {
      case "list" -> posts.plain();
      case "page" -> posts.findAll(second);
      case "pagedModel" -> new PagedModel<>(posts.findAll(second));
      case "entityModel" -> EntityModel.of(posts.findById(2L).orElseThrow());
      case "collectionModel" -> CollectionModel.of(posts.plain());
      case "one" -> posts.findById(2L).orElseThrow();
      case "optional" -> posts.findById(2L);
      case "reference" -> posts.getReferenceById(4L);
      case "record" -> new Board("News", posts.plain());
      case "map" -> Map.of("latest", posts.plain());
      case "graph" -> posts.findWithCommentsByOrderById();
      case "asAdvised" -> posts.asAdvised();
      case "defaultType" -> posts.withTheDefaultType();
      default -> throw new IllegalArgumentException(roots);
    };
  }

  @GetMapping("/posts/{roots}")
  String list(@PathVariable String roots, String view, Model model) {
    model.addAttribute("posts", load(roots));
    model.addAttribute("me", entities.find(Member.class, 2L));
    edits.here(this, model.asMap());
    return view;
  }

  @GetMapping("/api/{roots}")
  @ResponseBody
  Object body(@PathVariable String roots) {
    Object result = load(roots);
    Map<String, Object> variables = new HashMap<>(Map.of("result", result));
    if (result instanceof Board board) {
      variables.put("posts", board.posts());
    } else if (result instanceof Map<?, ?> map) {
      variables.put("latest", map.get("latest"));
    }
    edits.here(this, variables);
    return result;
  }

  @GetMapping("/entity")
  ResponseEntity<List<Post>> entity() {
    List<Post> result = posts.plain();
    edits.here(this, Map.of("result", result));
    return ResponseEntity.ok(result);
  }

  @GetMapping("/later")
  @ResponseBody
  CompletableFuture<List<Post>> later() {
    List<Post> result = posts.plain();
    edits.here(this, Map.of("result", result));
    return CompletableFuture.completedFuture(result);
  }

  @GetMapping("/attribute")
  String attribute(String view, HttpServletRequest request) {
    List<Post> all = posts.plain();
    request.setAttribute("posts", all);
    edits.here(this, Map.of("posts", all));
    return view;
  }

  @GetMapping("/missing")
  void missing() throws FileNotFoundException {
    throw new FileNotFoundException();
  }

  @ExceptionHandler(FileNotFoundException.class)
  ModelAndView notFound(HttpServletRequest request) {
    ModelAndView page = new ModelAndView(request.getParameter("view"), "posts", posts.plain());
    edits.here(this, page.getModel());
    return page;
  }
}
