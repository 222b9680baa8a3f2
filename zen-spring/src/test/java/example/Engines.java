package example;

import example.shop.Kitchen;
import example.shop.Pizzas;
import example.shop.Review;
import gg.jte.CodeResolver;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.PrintWriterOutput;
import gg.jte.resolve.DirectoryCodeResolver;
import gg.jte.runtime.Constants;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.view.AbstractView;

/** Adds JTE to the shop, and serves any view with a review and a pizza that share their cook. */
@Controller
class Engines {
  private final Pizzas pizzas;
  private final Kitchen kitchen;
  private final EntityManager entities;

  Engines(Pizzas pizzas, Kitchen kitchen, EntityManager entities) {
    this.pizzas = pizzas;
    this.kitchen = kitchen;
    this.entities = entities;
  }

  @GetMapping("/engines")
  String page(String view, boolean fetch, Model model) {
    model
        .addAttribute("pizzas", fetch ? pizzas.findFetchedByOrderById() : pizzas.findAll())
        .addAttribute("review", entities.find(Review.class, 1L))
        .addAttribute("kitchen", kitchen);
    return view;
  }

  @Bean
  static JteViews jteViews() {
    return new JteViews();
  }

  /**
   * Renders {@code plain.jte} for the views {@code plain-jte} and {@code plain-precompiled}. JTE's
   * starter would configure itself in every other test's application too.
   */
  static final class JteViews implements ViewResolver, Ordered {
    private final CodeResolver sources =
        new DirectoryCodeResolver(Path.of("src/test/resources/jte"));
    private final Path classes = Path.of("target/jte-classes");
    private final TemplateEngine onDemand =
        TemplateEngine.create(sources, classes, ContentType.Html);
    private final TemplateEngine precompiled;

    JteViews() {
      TemplateEngine.create(
              sources, classes, ContentType.Html, null, Constants.PACKAGE_NAME_PRECOMPILED)
          .precompileAll();
      precompiled = TemplateEngine.createPrecompiled(classes, ContentType.Html);
    }

    @Override
    public View resolveViewName(String name, Locale locale) {
      String template = name.replaceFirst("-(jte|precompiled)$", ".jte");
      TemplateEngine engine = name.endsWith("-jte") ? onDemand : precompiled;
      if (template.equals(name)) {
        return null;
      }
      return new AbstractView() {
        @Override
        protected void renderMergedOutputModel(
            Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
          engine.render(template, model, new PrintWriterOutput(response.getWriter()));
        }
      };
    }

    @Override
    public int getOrder() {
      return HIGHEST_PRECEDENCE + 1;
    }
  }

  /** The views that the recorded baselines cover. */
  static List<String> views() {
    List<String> views = new ArrayList<>(List.of("lines/static.jsp", "lines/tag.jsp"));
    for (String page : List.of("plain", "include", "nested", "shared", "select")) {
      views.addAll(
          List.of(
              "lines/" + page + "-ftl",
              page + "-jte",
              page + "-precompiled",
              "lines/" + page + ".jsp"));
    }
    return views;
  }

  /** Records a baseline. Run it with a release's jars first on the class path. */
  public static void main(String[] file) throws Exception {
    try (Running shop =
        new Running(
            Engines.class, "zen.baseline.record=true", "zen.baseline.location=" + file[0])) {
      for (String view : views()) {
        shop.get("/engines?view=" + view);
      }
    }
  }
}
