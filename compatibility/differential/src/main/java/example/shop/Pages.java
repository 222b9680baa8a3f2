package example.shop;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Pages and bodies that have no violation. */
@Controller
@RequestMapping("/shop")
class Pages {
  private final Books books;

  Pages(Books books) {
    this.books = books;
  }

  @GetMapping("/page")
  String page(Model model) {
    model.addAttribute("books", books.findWithAuthorsByOrderById());
    return "books";
  }

  @GetMapping("/forward")
  String forward() {
    return "forward:/shop/page";
  }

  @GetMapping("/redirect")
  String redirect(RedirectAttributes attributes) {
    attributes.addFlashAttribute("notice", "Přidáno");
    return "redirect:/shop/page";
  }

  @GetMapping("/json")
  @ResponseBody
  List<Book> json() {
    return books.findWithAuthorsByOrderById();
  }

  @GetMapping("/entity")
  ResponseEntity<List<Book>> entity() {
    return ResponseEntity.ok().eTag("\"1\"").body(json());
  }

  @GetMapping("/async")
  @ResponseBody
  Callable<List<String>> async() {
    return () -> books.findAll().stream().map(Book::getTitle).toList();
  }

  @GetMapping("/proxy")
  @ResponseBody
  @Nullable Author proxy() {
    return books.findById(1).orElseThrow().getAuthor();
  }

  @GetMapping("/failure")
  String failure() {
    throw new IllegalStateException("The shop is closed");
  }
}
