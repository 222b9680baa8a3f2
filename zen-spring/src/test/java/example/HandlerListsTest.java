package example;

import static example.HandlerFixtures.adapter;
import static example.HandlerFixtures.assertWorksAndRefuses;
import static example.HandlerFixtures.composite;
import static example.HandlerFixtures.edit;
import static org.assertj.core.api.Assertions.assertThat;

import example.HandlerFixtures.Api;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.LazyInitializationBeanFactoryPostProcessor;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Applications and libraries nest, reorder and replace Spring's return value handlers. */
class HandlerListsTest {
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

  private static ExceptionHandlerExceptionResolver resolver(PlainMvc mvc) {
    return (ExceptionHandlerExceptionResolver)
        mvc.context.getBean(HandlerExceptionResolverComposite.class).getExceptionResolvers().get(0);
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
        edit(mvc, HandlerListsTest::nested);
        resolver(mvc)
            .setReturnValueHandlers(nested(resolver(mvc).getReturnValueHandlers().getHandlers()));

        assertWorksAndRefuses(mvc);
        assertThat(mvc.refused("/fail").sql()).isEqualTo("select 1");
      }
    }
  }
}
