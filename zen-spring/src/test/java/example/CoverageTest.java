package example;

import static example.PlainMvc.with;
import static org.assertj.core.api.Assertions.assertThat;

import example.EnableZenQueriesTest.Enabled;
import example.PlainShop.Data;
import example.PlainShop.Pages;
import example.PlainShop.Web;
import io.github.zenqueries.spring.QueriesDisabled;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import tools.jackson.databind.JsonNode;

/** What is guarded, and each thing that is not, is logged and shown by Actuator. */
class CoverageTest {
  @AutoClose private final LogLines log = new LogLines();

  private void assertOneWarning(Class<?> extra, String... parts) {
    try (var mvc = new PlainMvc(Enabled.class, Data.class, Web.class, extra)) {
      assertThat(log.warnings()).singleElement().asString().contains(parts);
    }
  }

  static class Functional {
    @Bean
    RouterFunction<ServerResponse> routes() {
      return RouterFunctions.route().GET("/fn", request -> ServerResponse.ok().build()).build();
    }
  }

  @Test
  void actuatorShowsTheSame() throws Exception {
    try (Running shop = new Running(Functional.class, "zen.mode=log")) {
      JsonNode report = Running.json(shop.clean("/actuator/zen"));
      assertThat(report.get("mode").asString()).isEqualTo("log");
      assertThat(report.get("guarded").values())
          .extracting(JsonNode::asString)
          .containsExactly(
              "DataSource \"dataSource\"", "annotated methods", "views", "response bodies");
      assertThat(report.get("unguarded").values())
          .singleElement()
          .asString()
          .contains("functional endpoints", "routes", "annotated controller");
    }
  }

  @Test
  void whatIsSwitchedOffIsLeftOutWithoutAWarning() {
    try (var mvc =
        new PlainMvc(
            with("zen.views.enabled=false", "zen.json.enabled=false", "zen.mode=log"),
            Enabled.class,
            Data.class,
            Web.class,
            Functional.class)) {
      assertThat(log.infos())
          .singleElement()
          .asString()
          .endsWith("annotated methods, response bodies that opt in; the mode is log");
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void functionalEndpoints() {
    assertOneWarning(
        Functional.class, "NOT guard the bodies of the functional endpoints \"routes\"");
  }

  static class MadeEarly {
    @QueriesDisabled
    static class Report {}

    @Bean
    static Report report() {
      return new Report();
    }

    @Bean
    static BeanFactoryPostProcessor eager() {
      return beans -> beans.getBean("report");
    }
  }

  @Test
  void anAnnotatedBeanThatGotNoProxy() {
    assertOneWarning(MadeEarly.class, "NOT guard the annotated methods of bean \"report\"");
  }

  static class UsedEngine {
    @Bean
    TemplateEngine mail() {
      TemplateEngine engine = new TemplateEngine();
      engine.process("warm", new Context(Locale.ROOT));
      return engine;
    }
  }

  @Test
  void anEngineThatIsAlreadyInUse() {
    assertOneWarning(UsedEngine.class, "template engine \"mail\"", "ZenDialect");
  }

  static class LazyEngine extends UsedEngine {
    @Bean
    @Lazy
    @Override
    TemplateEngine mail() {
      return super.mail();
    }
  }

  @Test
  void aLazyOneIsNamedWhenItIsMade() {
    try (var mvc = new PlainMvc(Enabled.class, Data.class, Web.class, LazyEngine.class)) {
      assertThat(log.warnings()).isEmpty();
      mvc.context.getBean("mail");
      assertThat(log.warnings()).singleElement().asString().contains("template engine \"mail\"");
    }
  }

  static class OnlyResolver {
    @Bean
    ViewResolver viewResolver() {
      return (name, locale) -> PlainMvc.QUERYING;
    }
  }

  @Test
  void aServletThatAsksOnlyOneResolverIsNamedAtItsFirstView() throws Exception {
    try (var app =
        new PlainMvc(Enabled.class, Data.class, Web.class, Pages.class, OnlyResolver.class)) {
      MockMvc mvc =
          MockMvcBuilders.webAppContextSetup(app.context)
              .addDispatcherServletCustomizer(servlet -> servlet.setDetectAllViewResolvers(false))
              .build();
      for (int i = 0; i < 2; i++) {
        mvc.perform(MockMvcRequestBuilders.get("/view?name=stock"));
      }
      assertThat(log.warnings()).singleElement().asString().contains("detectAllViewResolvers");
    }
  }
}
