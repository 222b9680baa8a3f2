package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.datasource.Fixtures;
import example.shop.Pizza;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.EnableZenQueries;
import io.github.zenqueries.spring.Prefetch;
import io.github.zenqueries.spring.ZenViewResolver;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.mock.web.MockServletContext;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;
import org.springframework.web.servlet.view.RedirectView;

/** The rules of {@code @Prefetch}, in Spring MVC without Boot. */
class PrefetchAnnotationTest {
  private static final String MENU = "[basil]Ada[mushroom]Bo";

  @AutoClose private static final EntityManagerFactory factory = factory();

  private static final EntityManager entities =
      SharedEntityManagerCreator.createSharedEntityManager(factory);

  @AutoClose private final LogLines log = new LogLines();

  /** Hibernate may load without an open session, which one test needs. */
  private static EntityManagerFactory factory() {
    var bean = new LocalContainerEntityManagerFactoryBean();
    bean.setDataSource(ZenDataSource.wrap(Fixtures.h2()));
    bean.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
    bean.setPackagesToScan(Pizza.class.getPackageName());
    bean.setJpaPropertyMap(
        Map.of(
            "hibernate.hbm2ddl.auto", "create-drop",
            "hibernate.generate_statistics", "true",
            "hibernate.enable_lazy_load_no_trans", "true",
            "hibernate.physical_naming_strategy",
                "org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"));
    bean.afterPropertiesSet();
    return bean.getObject();
  }

  private static List<Pizza> pizzas() {
    return entities.createQuery("from Pizza order by id", Pizza.class).getResultList();
  }

  private static ModelAndView menu() {
    return new ModelAndView("menu", "pizzas", pizzas());
  }

  private static void render(
      Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
      throws Exception {
    if (model.get("pizzas") instanceof List<?> pizzas) {
      for (Object each : pizzas) {
        Pizza pizza = (Pizza) each;
        response.getWriter().print(pizza.getToppings() + pizza.getCook().getName());
      }
    }
  }

  private static View resolve(String name) {
    return name.equals("redirect:/") ? new RedirectView("/") : PrefetchAnnotationTest::render;
  }

  public record Card(String title, List<Pizza> pizzas) {}

  public record Complaint(String reason) {}

  @EnableZenQueries
  static class Guard {}

  static class Views {
    @Bean
    ViewResolver views() {
      return (name, locale) -> resolve(name);
    }
  }

  @EnableWebMvc
  static class OpenInView implements WebMvcConfigurer {
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
      var interceptor = new OpenEntityManagerInViewInterceptor();
      interceptor.setEntityManagerFactory(factory);
      registry.addWebRequestInterceptor(interceptor);
    }
  }

  private static PlainMvc start(Class<?>... beans) {
    List<Class<?>> all = new ArrayList<>(List.of(Guard.class, Views.class, OpenInView.class));
    all.addAll(List.of(beans));
    return new PlainMvc(all.toArray(Class<?>[]::new));
  }

  @Controller
  static class Menus {
    @GetMapping("/bare")
    ModelAndView bare() {
      return menu();
    }

    @GetMapping("/called")
    ModelAndView called() {
      List<Pizza> pizzas = pizzas();
      Zen.prefetch(pizzas, "toppings", "cook");
      return new ModelAndView("menu", "pizzas", pizzas);
    }

    @Prefetch({"pizzas.toppings", "pizzas.cook"})
    @GetMapping("/view")
    ModelAndView view() {
      return menu();
    }

    @Prefetch({"pizzas.toppings", "pizzas.cook"})
    @GetMapping("/body")
    @ResponseBody
    Card body() {
      return new Card("Menu", pizzas());
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/absent")
    String absent() {
      return "menu";
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/null")
    String nothing(Model model) {
      model.addAttribute("pizzas", null);
      return "menu";
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/redirect")
    String redirect() {
      return "redirect:/";
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/no-body")
    ResponseEntity<Card> noBody() {
      return ResponseEntity.noContent().build();
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/error")
    ResponseEntity<Object> error() {
      return ResponseEntity.status(409).body(new Complaint("closed"));
    }

    @Prefetch("pizzas.cok")
    @GetMapping("/misfit/view")
    ModelAndView misfitView() {
      return menu();
    }

    @Prefetch("cok")
    @GetMapping("/misfit/entity")
    @ResponseBody
    List<Pizza> misfitEntity() {
      return pizzas();
    }

    @Prefetch("pizzas.cok")
    @GetMapping("/misfit/wrapped")
    ResponseEntity<Card> misfitWrapped() {
      return ResponseEntity.ok(body());
    }

    @Prefetch("pizas.cook")
    @GetMapping("/misfit/record")
    @ResponseBody
    Card misfitRecord() {
      return body();
    }
  }

  private static long statementsOf(PlainMvc mvc, String path) throws Exception {
    Statistics statistics = factory.unwrap(SessionFactory.class).getStatistics();
    statistics.clear();
    mvc.get(path);
    return statistics.getPrepareStatementCount();
  }

  private static void assertLoadsOnlyWhereAnnotated(PlainMvc mvc) throws Exception {
    assertThat(mvc.text("/view")).isEqualTo(MENU);
    assertThat(mvc.text("/body")).contains("mushroom", "Bo");
    assertThat(mvc.refused("/bare").fix())
        .isEqualTo("on Menus.bare: @Prefetch(\"pizzas.toppings\")");
  }

  @Test
  void itTakesTheStatementsOfZenPrefetch() throws Exception {
    try (var mvc = start(Menus.class)) {
      assertLoadsOnlyWhereAnnotated(mvc);
      assertThat(statementsOf(mvc, "/called"))
          .isEqualTo(3)
          .isEqualTo(statementsOf(mvc, "/view"))
          .isEqualTo(statementsOf(mvc, "/body"));
      assertThat(log.warnings()).noneMatch(line -> line.contains("@Prefetch"));
    }
  }

  @ParameterizedTest
  @CsvSource({"/absent,200", "/null,200", "/redirect,302", "/no-body,204", "/error,409"})
  void aResponseWithoutTheRootsKeepsItsStatus(String path, int status) throws Exception {
    try (var mvc = start(Menus.class)) {
      assertThat(mvc.get(path).getResponse().getStatus()).isEqualTo(status);
      assertThat(statementsOf(mvc, path)).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          view    | misfitView    | pizzas.cok | Pizza has no attribute "cok"  | cook, id, name, toppings
          entity  | misfitEntity  | cok        | Pizza has no attribute "cok"  | cook, id, name, toppings
          wrapped | misfitWrapped | pizzas.cok | Pizza has no attribute "cok"  | cook, id, name, toppings
          record  | misfitRecord  | pizas.cook | Card has no attribute "pizas" | pizzas, title
          """)
  void aPathThatDoesNotFitIsNamed(
      String page, String method, String path, String reason, String attributes) {
    try (var mvc = start(Menus.class)) {
      assertThatThrownBy(() -> mvc.get("/misfit/" + page))
          .rootCause()
          .hasMessage(
              "Cannot prefetch \"%s\" (@Prefetch on Menus.%s): %s. Its attributes are %s",
              path, method, reason, attributes);
    }
  }

  @Controller
  @Prefetch("pizzas.toppings")
  static class OnTheClass {
    @Prefetch("pizzas.cook")
    @GetMapping("/menu")
    ModelAndView show() {
      return menu();
    }
  }

  @Controller
  static class OnTheAttribute {
    @Prefetch("pizzas.toppings")
    @ModelAttribute("pizzas")
    List<Pizza> all() {
      return pizzas();
    }

    @Prefetch("pizzas.cook")
    @GetMapping("/menu")
    String show() {
      return "menu";
    }
  }

  @Controller
  static class OnlyTheCooks {
    @Prefetch("pizzas.cook")
    @GetMapping("/menu")
    ModelAndView show() {
      return menu();
    }
  }

  @ControllerAdvice
  @Prefetch("pizzas.toppings")
  static class OnTheAdvice {}

  @ControllerAdvice
  static class OnTheAdvicesAttribute {
    @Prefetch("pizzas.toppings")
    @ModelAttribute
    void fill(Model model) {
      model.addAttribute("pizzas", pizzas());
    }
  }

  @ControllerAdvice(assignableTypes = Menus.class)
  @Prefetch("pizzas.toppings")
  static class ForAnotherController {}

  @ParameterizedTest
  @ValueSource(classes = {OnTheClass.class, OnTheAttribute.class})
  void theAnnotationsOfAControllerAddUp(Class<?> controller) throws Exception {
    try (var mvc = start(controller)) {
      assertThat(mvc.text("/menu")).isEqualTo(MENU);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {OnTheAdvice.class, OnTheAdvicesAttribute.class})
  void adviceAddsToTheHandler(Class<?> advice) throws Exception {
    try (var mvc = start(OnlyTheCooks.class, advice)) {
      assertThat(mvc.text("/menu")).isEqualTo(MENU);
    }
  }

  @Test
  void adviceForAnotherControllerAddsNothing() {
    try (var mvc = start(OnlyTheCooks.class, ForAnotherController.class)) {
      assertThat(mvc.refused("/menu").fix())
          .isEqualTo("on OnlyTheCooks.show: @Prefetch({\"pizzas.cook\", \"pizzas.toppings\"})");
    }
  }

  @ControllerAdvice
  @Prefetch({"title.author", "pizzas.cook.team", "pizzas.toppings*"})
  static class ForOtherTypes {}

  @Test
  void aSharedPathIsNoErrorInABodyThatItOnlyBeginsToFit() throws Exception {
    try (var mvc = start(Menus.class, ForOtherTypes.class)) {
      assertThat(mvc.text("/body")).contains("mushroom", "Bo");
      assertThatThrownBy(() -> mvc.get("/view"))
          .hasMessageContaining("(@Prefetch on class ForOtherTypes)");
    }
  }

  @Controller
  static class BadSyntax {
    @Prefetch("pizzas..cook")
    @GetMapping("/menu")
    void show() {}
  }

  @Test
  void badSyntaxStopsStartUp() {
    assertThatThrownBy(() -> start(BadSyntax.class))
        .hasMessageContaining("\"pizzas..cook\" (@Prefetch on BadSyntax.show)");
  }

  @Prefetch("pizzas.cook")
  static class Service {
    @Prefetch("cook")
    List<Pizza> all() {
      return pizzas();
    }
  }

  @Test
  void anAnnotationThatNeverRunsGetsAWarning() {
    try (var mvc = start(Service.class)) {
      assertThat(log.warnings())
          .filteredOn(line -> line.startsWith("@Prefetch"))
          .satisfiesExactly(
              line -> assertThat(line).startsWith("@Prefetch on class Service does nothing"),
              line -> assertThat(line).startsWith("@Prefetch on Service.all does nothing"));
    }
  }

  @Test
  void aGuardInTheRootContextServesTheControllersOfAChild() throws Exception {
    try (var root = new GenericWebApplicationContext(new MockServletContext())) {
      new AnnotatedBeanDefinitionReader(root).register(Guard.class);
      root.refresh();
      try (var mvc =
          new PlainMvc(
              child -> child.setParent(root), Views.class, OpenInView.class, Menus.class)) {
        assertLoadsOnlyWhereAnnotated(mvc);
      }
    }
  }

  @Controller
  static class Cards implements WebMvcConfigurer {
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

    @Prefetch({"pizzas.toppings", "pizzas.cook"})
    @GetMapping("/card")
    Card card() {
      return new Card("Menu", pizzas());
    }

    @GetMapping("/bare-card")
    Card bare() {
      return card();
    }
  }

  @Test
  void itLoadsForTheApplicationsOwnReturnValueHandler() throws Exception {
    try (var mvc = start(Cards.class)) {
      assertThat(mvc.text("/card")).contains("mushroom", "Bo");
      assertThat(mvc.refused("/bare-card").fix())
          .isEqualTo("on Cards.bare: @Prefetch(\"pizzas.toppings\")");
    }
  }

  @Test
  void itLoadsAfterTheReturnValueHandlersAreReplaced() throws Exception {
    try (var mvc = start(Menus.class)) {
      assertLoadsOnlyWhereAnnotated(mvc);
      var adapter = mvc.context.getBean(RequestMappingHandlerAdapter.class);
      adapter.setReturnValueHandlers(new ArrayList<>(adapter.getReturnValueHandlers()));
      assertThat(mvc.text("/body")).contains("mushroom", "Bo");
    }
  }

  @Controller
  static class Detached {
    @GetMapping("/menu")
    ModelAndView show() {
      return new ModelAndView("cooks", "pizzas", pizzas());
    }
  }

  /** Hibernate replaces this refusal by an exception of its own, and keeps the message. */
  @Test
  void withoutAnOpenSessionTheFixIsZenPrefetch() {
    try (var mvc = new PlainMvc(Guard.class, PlainShop.Web.class, Detached.class)) {
      assertThatThrownBy(() -> mvc.get("/menu"))
          .hasStackTraceContaining("in Detached.show: Zen.prefetch(pizzas, \"cook\")");
    }
  }

  static class OnlyTheResolver {
    @Bean
    ViewResolver views() {
      return new ZenViewResolver((name, locale) -> resolve(name));
    }
  }

  @Test
  void withOnlyTheViewResolverTheFixIsZenPrefetch() {
    try (var mvc = new PlainMvc(OnlyTheResolver.class, OpenInView.class, Menus.class)) {
      assertThat(mvc.refused("/bare").fix())
          .isEqualTo("in Menus.bare: Zen.prefetch(pizzas, \"toppings\")");
    }
  }
}
