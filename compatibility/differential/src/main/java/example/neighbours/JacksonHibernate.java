package example.neighbours;

import example.shop.Book;
import example.shop.Books;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.datatype.hibernate7.Hibernate7Module;

/** Writes a proxy that is not loaded as its id. */
@RestController
public class JacksonHibernate {
  private final Books books;

  JacksonHibernate(Books books) {
    this.books = books;
  }

  @Bean
  static Hibernate7Module hibernateModule() {
    return new Hibernate7Module()
        .enable(Hibernate7Module.Feature.SERIALIZE_IDENTIFIER_FOR_LAZY_NOT_LOADED_OBJECTS);
  }

  @GetMapping("/unloaded")
  List<Book> unloaded() {
    return books.findAll();
  }
}
