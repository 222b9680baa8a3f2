package example.shop;

import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Pages and bodies that run SQL while they are written. */
@Controller
@RequestMapping("/planted")
class Planted {
  private final Books books;

  Planted(Books books) {
    this.books = books;
  }

  @GetMapping("/page")
  String page(Model model) {
    model.addAttribute("books", books.findAll());
    return "books";
  }

  @GetMapping("/json")
  @ResponseBody
  Cover json() {
    return new Cover(books.findById(1).orElseThrow());
  }

  @GetMapping("/query")
  String query(Model model) {
    model.addAttribute("stock", new Stock(books));
    return "stock";
  }

  public static final class Cover {
    private final Book book;

    Cover(Book book) {
      this.book = book;
    }

    public String getAuthor() {
      return Objects.requireNonNull(book.getAuthor()).getName();
    }
  }

  public record Stock(Books books) {
    public long getSize() {
      return books.count();
    }
  }
}
