package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

/** Step 4 of docs/getting-started.md. */
@SpringBootTest
@AutoConfigureMockMvc
class FixedPageTest {
  @Test
  void showsTheToppings(@Autowired MockMvc mvc) throws Exception {
    assertThat(mvc.perform(get("/menu")).andReturn().getResponse().getContentAsString())
        .contains("<p>Margherita: [basil]</p>", "<p>Funghi: [mushrooms]</p>");
  }
}
