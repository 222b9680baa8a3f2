package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.PlainMvc.Body;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** A controller, and ways to edit the handlers of its return values. */
final class HandlerFixtures {
  private HandlerFixtures() {}

  @RestController
  @EnableWebMvc
  static class Api {
    @GetMapping("/clean")
    List<Integer> clean() {
      return List.of(PlainMvc.query());
    }

    @GetMapping("/body")
    Body body() {
      return new Body();
    }

    @GetMapping("/events")
    SseEmitter events() throws Exception {
      SseEmitter events = new SseEmitter();
      events.send(new Body());
      return events;
    }

    @GetMapping("/fail")
    void fail() {
      throw new UnsupportedOperationException();
    }

    @ExceptionHandler(UnsupportedOperationException.class)
    View failed() {
      return PlainMvc.QUERYING;
    }
  }

  static HandlerMethodReturnValueHandler composite(List<HandlerMethodReturnValueHandler> handlers) {
    return new HandlerMethodReturnValueHandlerComposite().addHandlers(handlers);
  }

  static RequestMappingHandlerAdapter adapter(PlainMvc mvc) {
    return mvc.context.getBean(RequestMappingHandlerAdapter.class);
  }

  static void edit(PlainMvc mvc, UnaryOperator<List<HandlerMethodReturnValueHandler>> edit) {
    adapter(mvc).setReturnValueHandlers(edit.apply(adapter(mvc).getReturnValueHandlers()));
  }

  static void assertWorksAndRefuses(PlainMvc mvc) throws Exception {
    assertThat(mvc.text("/clean")).isEqualTo("[1]");
    assertThat(mvc.refused("/body").origin().cause()).contains("Body.getOne");
  }
}
