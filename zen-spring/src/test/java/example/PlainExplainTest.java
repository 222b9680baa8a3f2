package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.shop.Pizza;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.ZenViewResolver;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.AbstractController;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.view.InternalResourceView;
import org.springframework.web.util.WebUtils;

/** Explain mode under MockMvc, without Boot, a filter, or a bean for the policy. */
class PlainExplainTest {
  @AutoClose private static final PlainMvc mvc = new PlainMvc(SetUp.class, Menus.class);

  private static MockHttpServletResponse lastResponse;

  public record Card(List<Pizza> pizzas) {}

  @EnableWebMvc
  static class SetUp implements WebMvcConfigurer {
    /** It is built without advice, so it gives the guard no notice. */
    @Override
    public void addReturnValueHandlers(List<HandlerMethodReturnValueHandler> handlers) {
      handlers.add(
          new RequestResponseBodyMethodProcessor(List.of(new JacksonJsonHttpMessageConverter())) {
            @Override
            public boolean supportsReturnType(MethodParameter type) {
              return type.getParameterType() == Card.class;
            }
          });
    }

    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory() {
      JdbcDataSource h2 = new JdbcDataSource();
      h2.setURL("jdbc:h2:mem:explain;DB_CLOSE_DELAY=-1");
      byte[] known =
          "zen-queries baseline 1\nknown -> Pizza.toppings\nknown -> Pizza.cook".getBytes(UTF_8);
      ZenPolicy policy =
          ZenPolicy.builder()
              .mode(Mode.EXPLAIN)
              .baseline(Baseline.read(new ByteArrayInputStream(known), "baseline"))
              .build();
      var factory = new LocalContainerEntityManagerFactoryBean();
      factory.setDataSource(ZenDataSource.wrap(h2, policy));
      factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
      factory.setPackagesToScan(Pizza.class.getPackageName());
      factory.setJpaPropertyMap(
          Map.of(
              "hibernate.hbm2ddl.auto",
              "create-drop",
              "hibernate.physical_naming_strategy",
              "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"));
      return factory;
    }

    @Bean
    MappedInterceptor openInView(EntityManagerFactory factory) {
      var interceptor = new OpenEntityManagerInViewInterceptor();
      interceptor.setEntityManagerFactory(factory);
      return new MappedInterceptor(null, interceptor);
    }

    @Bean
    static ZenResponseBodyGuard bodies() {
      return new ZenResponseBodyGuard();
    }

    @Bean
    ViewResolver views() {
      View menu =
          (model, request, response) -> {
            for (Object each : (List<?>) model.get("pizzas")) {
              Pizza pizza = (Pizza) each;
              response.getWriter().print(pizza.getToppings() + pizza.getCook().getName());
              response.flushBuffer();
            }
          };
      return new ZenViewResolver(
          (name, locale) -> name.equals("jsp") ? new InternalResourceView("/menu.jsp") : menu);
    }

    @Bean("/old")
    OldMenus old() {
      return new OldMenus();
    }
  }

  @Controller
  static class Menus {
    @PersistenceContext EntityManager entities;

    @GetMapping("/body")
    @ResponseBody
    List<Pizza> body(HttpServletResponse response) {
      return load(entities, response);
    }

    @GetMapping("/card")
    Card card(HttpServletResponse response) {
      return new Card(load(entities, response));
    }

    @GetMapping("/view/{name}")
    String view(@PathVariable String name, Model model, HttpServletResponse response) {
      model.addAttribute("pizzas", load(entities, response));
      return name;
    }
  }

  static class OldMenus extends AbstractController {
    @PersistenceContext EntityManager entities;

    @Override
    protected ModelAndView handleRequestInternal(
        HttpServletRequest request, HttpServletResponse response) {
      return new ModelAndView("menu", "pizzas", load(entities, response));
    }
  }

  private static List<Pizza> load(EntityManager entities, HttpServletResponse response) {
    lastResponse = WebUtils.getNativeResponse(response, MockHttpServletResponse.class);
    return entities.createQuery("from Pizza order by id", Pizza.class).getResultList();
  }

  @ParameterizedTest
  @CsvSource({
    "/view/menu,Menus.view,pizzas",
    "/body,Menus.body,result",
    "/card,Menus.card,pizzas",
    "/old,OldMenus.handleRequestInternal,pizzas"
  })
  void theExceptionsMessageHasAllOfIt(String path, String method, String root) {
    assertThatThrownBy(() -> mvc.get(path))
        .hasMessageContainingAll(
            "Refused after 4 banned statements in 2 places",
            "in " + method + ": Zen.prefetch(" + root + ", \"toppings\", \"cook\")",
            "lazy load of Pizza.toppings",
            "lazy load of Pizza.cook",
            "from pizza_toppings");
    assertThat(lastResponse.isCommitted()).isFalse();
    assertThat(lastResponse.getContentAsByteArray()).isEmpty();
  }

  @Test
  void baselinedSitesPass() throws Exception {
    assertThat(mvc.text("/view/known")).isEqualTo("[basil]Ada[mushroom]Bo");
  }

  @Test
  void aForwardStillReachesTheMockResponse() throws Exception {
    assertThat(mvc.get("/view/jsp").getResponse().getForwardedUrl()).isEqualTo("/menu.jsp");
  }
}
