package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.PlainMvc.Body;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.HandlerMethodReturnValueHandlerComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import tools.jackson.databind.json.JsonMapper;

/** Applications and libraries nest, reorder and replace Spring's return value handlers. */
class ReturnValueHandlersTest {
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

  /** A handler of every return type. */
  interface Own extends HandlerMethodReturnValueHandler {
    @Override
    default boolean supportsReturnType(MethodParameter type) {
      return true;
    }
  }

  /** As Spring HATEOAS does. */
  static class Nesting implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      if (bean instanceof RequestMappingHandlerAdapter adapter) {
        adapter.setReturnValueHandlers(nested(adapter.getReturnValueHandlers()));
      }
      return bean;
    }
  }

  private static List<HandlerMethodReturnValueHandler> nested(
      List<HandlerMethodReturnValueHandler> handlers) {
    return List.of(composite(handlers));
  }

  private static HandlerMethodReturnValueHandler composite(
      List<HandlerMethodReturnValueHandler> handlers) {
    return new HandlerMethodReturnValueHandlerComposite().addHandlers(handlers);
  }

  private static RequestMappingHandlerAdapter adapter(PlainMvc mvc) {
    return mvc.context.getBean(RequestMappingHandlerAdapter.class);
  }

  private static ExceptionHandlerExceptionResolver resolver(PlainMvc mvc) {
    return (ExceptionHandlerExceptionResolver)
        mvc.context.getBean(HandlerExceptionResolverComposite.class).getExceptionResolvers().get(0);
  }

  private static void edit(
      PlainMvc mvc, UnaryOperator<List<HandlerMethodReturnValueHandler>> edit) {
    adapter(mvc).setReturnValueHandlers(edit.apply(adapter(mvc).getReturnValueHandlers()));
  }

  private static void putFirst(PlainMvc mvc, HandlerMethodReturnValueHandler own) {
    edit(
        mvc,
        handlers -> {
          List<HandlerMethodReturnValueHandler> edited = new ArrayList<>(handlers);
          edited.add(0, own);
          return edited;
        });
  }

  private static HttpServletResponse response(NativeWebRequest request) {
    return request.getNativeResponse(HttpServletResponse.class);
  }

  private static void assertWorksAndRefuses(PlainMvc mvc) throws Exception {
    assertThat(mvc.text("/clean")).isEqualTo("[1]");
    assertThat(mvc.refused("/body").origin().cause()).contains("Body.getOne");
  }

  @Test
  void theListsAreAsWithoutTheLibrary() throws Exception {
    try (var bare = new PlainMvc(Api.class);
        var guarded = new PlainMvc(Api.class, ZenAutoConfiguration.class)) {
      assertWorksAndRefuses(guarded);

      assertThat(classes(adapter(guarded).getReturnValueHandlers()))
          .isEqualTo(classes(adapter(bare).getReturnValueHandlers()));
      assertThat(classes(resolver(guarded).getReturnValueHandlers().getHandlers()))
          .isEqualTo(classes(resolver(bare).getReturnValueHandlers().getHandlers()));
    }
  }

  private static List<String> classes(List<?> handlers) {
    return handlers.stream().map(handler -> handler.getClass().getName()).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPostProcessorMayNestTheList(boolean lazy) throws Exception {
    try (var mvc =
        new PlainMvc(
            context -> {
              if (lazy) {
                context.addBeanFactoryPostProcessor(
                    new LazyInitializationBeanFactoryPostProcessor());
              }
            },
            Api.class,
            ZenResponseBodyGuard.class,
            Nesting.class)) {
      assertWorksAndRefuses(mvc);
    }
  }

  @Test
  void theListsMayBeNestedBetweenRequests() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenAutoConfiguration.class)) {
      for (int i = 0; i < 2; i++) {
        edit(mvc, ReturnValueHandlersTest::nested);
        resolver(mvc)
            .setReturnValueHandlers(nested(resolver(mvc).getReturnValueHandlers().getHandlers()));

        assertWorksAndRefuses(mvc);
        assertThat(mvc.refused("/fail").sql()).isEqualTo("select 1");
      }
    }
  }

  @Test
  void aProcessorBuiltWithoutAdviceIsGuarded() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenResponseBodyGuard.class)) {
      putFirst(mvc, new RequestResponseBodyMethodProcessor(adapter(mvc).getMessageConverters()));

      assertWorksAndRefuses(mvc);
    }
  }

  @Test
  void aHandlerWithAMapperOfItsOwnIsGuarded() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenResponseBodyGuard.class)) {
      Own own =
          (value, type, result, request) -> {
            String json = JsonMapper.shared().writeValueAsString(value);
            response(request).getWriter().print(json);
            result.setRequestHandled(true);
          };
      putFirst(mvc, own);

      assertWorksAndRefuses(mvc);
    }
  }

  @Test
  void aHandlerThatWritesByHandIsGuarded() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenResponseBodyGuard.class)) {
      Own own =
          (value, type, result, request) -> {
            result.setRequestHandled(true);
            response(request).getWriter().print(value instanceof Body body ? body.getOne() : value);
          };
      putFirst(mvc, own);

      assertWorksAndRefuses(mvc);
    }
  }

  @Test
  void aHandlerMayQueryBeforeAndAfterTheBodyIsWritten() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenResponseBodyGuard.class)) {
      HandlerMethodReturnValueHandler others = composite(adapter(mvc).getReturnValueHandlers());
      putFirst(
          mvc,
          new Own() {
            @Override
            public void handleReturnValue(
                Object value,
                MethodParameter type,
                ModelAndViewContainer result,
                NativeWebRequest request)
                throws Exception {
              result.setRequestHandled(true);
              PlainMvc.query();
              others.handleReturnValue(value, type, result, request);
              PlainMvc.query();
            }
          });

      assertWorksAndRefuses(mvc);
    }
  }

  @ControllerAdvice
  static class Auditing implements ResponseBodyAdvice<Object> {
    @Override
    public boolean supports(
        MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
      return true;
    }

    @Override
    public Object beforeBodyWrite(
        Object body,
        MethodParameter type,
        MediaType contentType,
        Class<? extends HttpMessageConverter<?>> converter,
        ServerHttpRequest request,
        ServerHttpResponse response) {
      response.getHeaders().add("Audit", JsonMapper.shared().writeValueAsString(new Body()));
      return body;
    }
  }

  @Test
  void adviceAndEarlyEventsMayQuery() throws Exception {
    try (var mvc = new PlainMvc(Api.class, Auditing.class, ZenResponseBodyGuard.class)) {
      assertThat(mvc.get("/clean").getResponse().getHeader("Audit")).isEqualTo("{\"one\":1}");
      assertThat(mvc.text("/events")).contains("{\"one\":1}");
      assertWorksAndRefuses(mvc);
    }
  }
}
