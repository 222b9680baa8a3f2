package example;

import static example.HandlerFixtures.adapter;
import static example.HandlerFixtures.assertWorksAndRefuses;
import static example.HandlerFixtures.composite;
import static example.HandlerFixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;

import example.EnableZenQueriesTest.Enabled;
import example.HandlerFixtures.Api;
import example.PlainMvc.Body;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import tools.jackson.databind.json.JsonMapper;

/** An application's own handler or advice may query, but not while it writes the body. */
class OwnHandlersTest {
  /** A handler of every return type. */
  interface Own extends HandlerMethodReturnValueHandler {
    @Override
    default boolean supportsReturnType(MethodParameter type) {
      return true;
    }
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

  @Test
  void aProcessorBuiltWithoutAdviceIsGuarded() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ZenResponseBodyGuard.class)) {
      putFirst(mvc, new RequestResponseBodyMethodProcessor(adapter(mvc).getMessageConverters()));

      assertWorksAndRefuses(mvc);
    }
  }

  @Test
  void withoutAdviceAReturnedCollectionMayStillLoadItself() throws Exception {
    try (var mvc =
        new PlainMvc(
            Enabled.class, PlainShop.Data.class, PlainShop.Web.class, PlainShop.Pages.class)) {
      putFirst(mvc, new RequestResponseBodyMethodProcessor(adapter(mvc).getMessageConverters()));
      EnableZenQueriesTest.assertResponsesAreGuarded(mvc);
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
