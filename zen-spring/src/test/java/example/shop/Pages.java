package example.shop;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.servlet.view.FragmentsRendering;

@Controller
class Pages {
  private final Pizzas pizzas;
  private final Kitchen kitchen;

  Pages(Pizzas pizzas, Kitchen kitchen) {
    this.pizzas = pizzas;
    this.kitchen = kitchen;
  }

  public static class Choice {
    public Cook getCook() {
      return new Cook();
    }
  }

  /** Any view, with lazy or fetched pizzas, after {@code pad} characters of text. */
  @GetMapping({"/page", "/old/page"})
  String page(
      String view,
      boolean fetch,
      @RequestParam(defaultValue = "0") int pad,
      Model model,
      HttpSession session) {
    session.setAttribute("seen", UUID.randomUUID());
    model
        .addAttribute("pizzas", load(fetch))
        .addAttribute("pad", "x".repeat(pad))
        .addAttribute("choice", new Choice());
    return view;
  }

  @GetMapping("/forward")
  String forward(String to) {
    return "forward:" + to;
  }

  @GetMapping("/redirect")
  String redirect(RedirectAttributes attributes) {
    attributes.addFlashAttribute("flash", "saved");
    return "redirect:/page?view=menu&fetch=true";
  }

  @GetMapping("/object")
  View object(boolean fetch) {
    List<Pizza> menu = load(fetch);
    return (model, request, response) ->
        response.getWriter().print(menu.get(0).getToppings().size());
  }

  @GetMapping("/fragments")
  FragmentsRendering fragments(boolean fetch) {
    return FragmentsRendering.fragment("menu :: ul", Map.of("pizzas", load(fetch))).build();
  }

  @GetMapping("/fail/{how}")
  void fail(@PathVariable String how) throws IOException {
    throw switch (how) {
      case "object" -> new FileNotFoundException("first error");
      case "name" -> new EOFException("first error");
      default -> new IOException("first error");
    };
  }

  @ExceptionHandler(FileNotFoundException.class)
  View handleWithObject(HttpServletRequest request) {
    return object(request.getParameter("fetch") != null);
  }

  @ExceptionHandler(EOFException.class)
  ModelAndView handleWithName(HttpServletRequest request) {
    return new ModelAndView("menu", "pizzas", load(request.getParameter("fetch") != null));
  }

  @GetMapping("/async")
  @ResponseBody
  CompletableFuture<Long> async() {
    return kitchen.countLater();
  }

  @GetMapping("/stream")
  StreamingResponseBody stream(HttpServletResponse response) throws IOException {
    response.flushBuffer(); // or Spring Security writes its headers from two threads at once
    return out -> out.write(Long.toString(kitchen.count()).getBytes(UTF_8));
  }

  @GetMapping("/events")
  SseEmitter events() {
    SseEmitter emitter = new SseEmitter();
    kitchen
        .countLater()
        .thenAccept(
            count -> {
              org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> emitter.send(count));
              emitter.complete();
            })
        .exceptionally(
            failure -> {
              emitter.completeWithError(failure);
              return null;
            })
        .join();
    return emitter;
  }

  private List<Pizza> load(boolean fetch) {
    return fetch ? pizzas.findFetchedByOrderById() : pizzas.findAll();
  }
}
