package unfixed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.test.web.servlet.MockMvc;

/** Step 3 of docs/getting-started.md: the application before the fix is pasted. */
@SpringBootTest(classes = RefusalTest.Unfixed.class)
@AutoConfigureMockMvc
@ExtendWith(OutputCaptureExtension.class)
class RefusalTest {
  @SpringBootApplication
  @EntityScan("shop")
  static class Unfixed {}

  @Test
  void theBrowserAndTheLogShowTheRefusalOnThePage(@Autowired MockMvc mvc, CapturedOutput log)
      throws Exception {
    String page = Files.readString(Path.of("../../docs/getting-started.md"));
    String refusal = page.split("```text\\R", 2)[1].split("```", 2)[0].strip();

    String body =
        mvc.perform(get("/menu").accept("text/html"))
            .andExpect(status().isInternalServerError())
            .andReturn()
            .getResponse()
            .getContentAsString();

    assertThat(body).contains("MenuController.menu", "@Prefetch(&quot;pizzas.toppings&quot;)");
    assertThat(log.getAll()).containsSubsequence(refusal.split("\\R +\\.\\.\\.\\R", -1));
  }
}
