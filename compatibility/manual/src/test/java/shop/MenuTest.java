package shop;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.github.zenqueries.junit.AssertNumQueries;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

@SpringBootTest
@AutoConfigureMockMvc
class MenuTest {
  @Test
  @AssertNumQueries(2)
  void takesTwoStatements(@Autowired MockMvc mvc) throws Exception {
    mvc.perform(get("/menu")).andExpect(status().isOk());
  }
}
