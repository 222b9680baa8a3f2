package example;

import static example.PlainMvc.QUERYING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.PlainMvc.Body;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.GuardResponseBody;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.ZenViewResolver;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.view.AbstractView;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.RedirectView;

/** Plain Spring MVC that declares the guards one by one. */
class ExplicitSetUpTest {
  @AutoClose private final LogLines log = new LogLines();

  @Controller
  @EnableWebMvc
  static class Pages {
    @Bean
    View querying() {
      return QUERYING;
    }

    @GetMapping("/view")
    String view(String name) {
      return name;
    }

    @GetMapping("/object")
    View object() {
      return QUERYING;
    }

    @GetMapping("/body")
    @ResponseBody
    Map<String, Body> body() {
      return Map.of("a", new Body());
    }
  }

  @RestController
  @GuardResponseBody(false)
  static class OptedOut {
    @GetMapping("/out")
    Body body() {
      return new Body();
    }
  }

  @Test
  void aDelegateThatIsNoBeanGetsItsContextAndKeepsItsOrder() throws Exception {
    BeanNameViewResolver delegate = new BeanNameViewResolver();
    delegate.setOrder(7);
    ZenViewResolver resolver = new ZenViewResolver(delegate);
    try (var mvc =
        new PlainMvc(
            context -> context.registerBean(ZenViewResolver.class, () -> resolver), Pages.class)) {
      assertThat(mvc.refused("/view?name=querying"))
          .asString()
          .startsWith("Query refused while rendering querying\n");
      assertThat(resolver.getOrder()).isEqualTo(7);
      assertThat(resolver.resolveViewName("unknown", Locale.ROOT)).isNull();
      assertThat(mvc.text("/object")).isEqualTo("1");
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void aDelegateThatIsABeanDoesNotAnswerFirst() {
    try (var mvc =
        new PlainMvc(
            context ->
                context.registerBean(
                    ZenViewResolver.class,
                    () -> new ZenViewResolver(context.getBean(BeanNameViewResolver.class))),
            Pages.class,
            BeanNameViewResolver.class)) {
      assertThat(mvc.refused("/view?name=querying").sql()).isEqualTo("select 1");
      assertThat(log.warnings()).isEmpty();
    }
  }

  static class Registered implements WebMvcConfigurer {
    @Override
    public void configureViewResolvers(ViewResolverRegistry registry) {
      registry.beanName();
    }
  }

  static class Negotiated implements WebMvcConfigurer {
    @Override
    public void configureViewResolvers(ViewResolverRegistry registry) {
      registry.enableContentNegotiation();
      registry.viewResolver((name, locale) -> new TextView());
    }
  }

  static class TextView extends AbstractView {
    @Override
    protected void renderMergedOutputModel(
        Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
        throws Exception {
      QUERYING.render(model, request, response);
    }
  }

  static class Beside {
    @Bean
    ViewResolver views() {
      return new ZenViewResolver(new BeanNameViewResolver());
    }
  }

  static class Around {
    @Bean
    ViewResolver views(@Qualifier("mvcViewResolver") ViewResolver registered) {
      return new ZenViewResolver(registered);
    }
  }

  @Test
  void aResolverThatAnswersFirstIsNamedAtStartUp() throws Exception {
    try (var mvc = new PlainMvc(Pages.class, Negotiated.class, Beside.class)) {
      assertThat(log.warnings())
          .singleElement()
          .asString()
          .contains("NOT guard", "\"mvcViewResolver\"", "@EnableZenQueries");
      assertThat(mvc.text("/view?name=querying")).isEqualTo("1");
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Registered.class, Negotiated.class})
  void theRegisteredResolversCanBeDecorated(Class<?> resolvers) {
    try (var mvc = new PlainMvc(Pages.class, resolvers, Around.class)) {
      assertThat(mvc.refused("/view?name=querying").sql()).isEqualTo("select 1");
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void aSingleViewCanBeDecoratedAndARedirectIsLeftAlone() {
    assertThatThrownBy(
            () ->
                ZenViewResolver.guard(QUERYING)
                    .render(Map.of(), new MockHttpServletRequest(), new MockHttpServletResponse()))
        .hasCauseInstanceOf(QueriesDisabledException.class);
    View redirect = new RedirectView("/");
    assertThat(ZenViewResolver.guard(redirect)).isSameAs(redirect);
  }

  @Test
  void oneBeanGuardsBodiesAndAControllerCanOptOut() throws Exception {
    try (var mvc = new PlainMvc(Pages.class, OptedOut.class, ZenResponseBodyGuard.class)) {
      assertThat(mvc.refused("/body"))
          .asString()
          .startsWith("Query refused while writing * (GET /body)")
          .contains("PlainMvc$Body.getOne");
      assertThat(mvc.text("/out")).isEqualTo("{\"one\":1}");
    }
  }

  @Test
  void autoConfigurationKeepsTheDefaultResolverAndTheViewThatTestsSee() throws Exception {
    try (var mvc = new PlainMvc(Pages.class, ZenAutoConfiguration.class)) {
      assertThat(mvc.get("/view?name=/a.jsp").getResponse().getForwardedUrl()).isEqualTo("/a.jsp");
      mvc.refused("/object");
      assertThat(
              Zen.callWithQueriesDangerouslyEnabled(() -> mvc.get("/object"))
                  .getModelAndView()
                  .getView())
          .isSameAs(QUERYING);
    }
  }
}
