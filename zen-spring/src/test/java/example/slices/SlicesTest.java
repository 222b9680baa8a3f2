package example.slices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.data.jpa.test.autoconfigure.DataJpaTest;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Boot's test slices load the guard with no extra import. */
class SlicesTest {
  @SpringBootApplication
  static class Application {}

  abstract static class WithDataSource {
    @Autowired DataSource dataSource;

    @Test
    void theDataSourceIsGuarded() {
      JdbcTemplate jdbc = new JdbcTemplate(dataSource);
      jdbc.execute("select 1");
      assertThrows(
          QueriesDisabledException.class,
          () -> Zen.runWithQueriesDisabled(() -> jdbc.execute("select 1")));
    }
  }

  @Nested
  @JdbcTest
  class Jdbc extends WithDataSource {}

  @Nested
  @DataJpaTest(properties = "spring.jpa.hibernate.ddl-auto=none")
  class Jpa extends WithDataSource {}

  @Controller
  static class Page {
    @GetMapping("/")
    String page(Model model) {
      model.addAttribute("pizzas", List.of(new example.shop.Pizza()));
      return "block";
    }
  }

  @Nested
  @WebMvcTest
  @AutoConfigureMockMvc(addFilters = false)
  @Import(Page.class)
  class Web {
    @Test
    void theDialectIsRegistered(@Autowired MockMvc mvc) throws Exception {
      assertThat(
              mvc.perform(MockMvcRequestBuilders.get("/"))
                  .andReturn()
                  .getResponse()
                  .getContentAsString()
                  .strip())
          .isEqualTo("<p>0</p>");
    }
  }
}
