package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.EnableZenQueriesTest.Enabled;
import example.PlainShop.Data;
import example.PlainShop.Web;
import io.github.zenqueries.Adapter;
import io.github.zenqueries.internal.scope.TemplateHost;
import java.lang.StackWalker.StackFrame;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Reading a frame walks the stack, which would cost more than all the rest of a verdict. */
class ViewCostTest {
  private static final List<StackFrame> UNREADABLE =
      new AbstractList<>() {
        @Override
        public StackFrame get(int index) {
          throw new IllegalStateException("A frame was read");
        }

        @Override
        public int size() {
          throw new IllegalStateException("The frames were counted");
        }
      };

  @Controller
  public static class Asking {
    @GetMapping("/ask")
    ModelAndView page() {
      return new ModelAndView("stock", Map.of("stock", this));
    }

    public String getCount() {
      TemplateHost view = Adapter.innermost(TemplateHost.class);
      return view.covers(UNREADABLE) + " " + view.endsWithItsTemplate();
    }
  }

  @Test
  void aThymeleafViewAnswersWithoutTheStack() throws Exception {
    try (var mvc = new PlainMvc(Enabled.class, Data.class, Web.class, Asking.class)) {
      assertThat(mvc.text("/ask").strip()).isEqualTo("<p>true true</p>");
    }
  }
}
