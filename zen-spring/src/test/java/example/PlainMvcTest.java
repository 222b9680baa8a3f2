package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import example.datasource.Fixtures;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.GuardResponseBody;
import io.github.zenqueries.spring.ZenAutoConfiguration;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.ZenViewResolver;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.view.BeanNameViewResolver;
import org.springframework.web.servlet.view.RedirectView;

/** Spring MVC without Boot. */
class PlainMvcTest {
  private static final JdbcTemplate JDBC = new JdbcTemplate(ZenDataSource.wrap(Fixtures.h2()));
  private static final View QUERYING =
      (model, request, response) ->
          response.getWriter().print(JDBC.queryForObject("select 1", Integer.class));

  public static class Body {
    public Integer getOne() {
      return JDBC.queryForObject("select 1", Integer.class);
    }
  }

  @Controller
  @EnableWebMvc
  static class Mvc {
    @Bean
    static ZenResponseBodyGuard bodies() {
      return new ZenResponseBodyGuard();
    }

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

  private static MockMvc mvc(Consumer<GenericWebApplicationContext> beans) {
    GenericWebApplicationContext context =
        new GenericWebApplicationContext(new MockServletContext());
    new AnnotatedBeanDefinitionReader(context).register(Mvc.class, OptedOut.class);
    beans.accept(context);
    context.refresh();
    return MockMvcBuilders.webAppContextSetup(context).build();
  }

  private static MvcResult get(MockMvc mvc, String path) throws Exception {
    return mvc.perform(MockMvcRequestBuilders.get(path)).andReturn();
  }

  private static Violation refused(MockMvc mvc, String path) {
    return QueriesDisabledException.findIn(catchThrowable(() -> get(mvc, path)))
        .orElseThrow()
        .getViolation();
  }

  @Test
  void aDelegateThatIsNoBeanGetsItsContextAndKeepsItsOrder() throws Exception {
    BeanNameViewResolver delegate = new BeanNameViewResolver();
    delegate.setOrder(7);
    ZenViewResolver resolver = new ZenViewResolver(delegate);
    MockMvc mvc = mvc(context -> context.registerBean(ZenViewResolver.class, () -> resolver));
    assertThat(refused(mvc, "/view?name=querying"))
        .asString()
        .startsWith("Query refused while rendering querying\n");
    assertThat(resolver.getOrder()).isEqualTo(7);
    assertThat(resolver.resolveViewName("unknown", Locale.ROOT)).isNull();
    assertThat(get(mvc, "/object").getResponse().getContentAsString()).isEqualTo("1");
  }

  @Test
  void aDelegateThatIsABeanDoesNotAnswerFirst() {
    MockMvc mvc =
        mvc(
            context -> {
              context.registerBean(BeanNameViewResolver.class);
              context.registerBean(
                  ZenViewResolver.class,
                  () -> new ZenViewResolver(context.getBean(BeanNameViewResolver.class)));
            });
    assertThat(refused(mvc, "/view?name=querying").sql()).isEqualTo("select 1");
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
    MockMvc mvc = mvc(context -> {});
    assertThat(refused(mvc, "/body"))
        .asString()
        .startsWith("Query refused while writing a (GET /body)")
        .contains("PlainMvcTest$Body.getOne");
    assertThat(get(mvc, "/out").getResponse().getContentAsString()).isEqualTo("{\"one\":1}");
  }

  @Test
  void autoConfigurationKeepsTheDefaultResolverAndTheViewThatTestsSee() throws Exception {
    MockMvc mvc =
        mvc(
            context ->
                new AnnotatedBeanDefinitionReader(context).register(ZenAutoConfiguration.class));
    assertThat(get(mvc, "/view?name=/a.jsp").getResponse().getForwardedUrl()).isEqualTo("/a.jsp");
    refused(mvc, "/object");
    assertThat(
            Zen.callWithQueriesDangerouslyEnabled(() -> get(mvc, "/object"))
                .getModelAndView()
                .getView())
        .isSameAs(QUERYING);
  }
}
