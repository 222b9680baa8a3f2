package example;

import static example.EnableZenQueriesTest.assertResponsesAreGuarded;
import static org.assertj.core.api.Assertions.assertThat;

import example.EnableZenQueriesTest.Enabled;
import example.PlainShop.Data;
import example.PlainShop.Pages;
import example.PlainShop.Web;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ViolationListener;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.support.GenericWebApplicationContext;

/** A root context with the DataSource, and a servlet context with the controllers. */
class TwoContextsTest {
  @AutoClose private final LogLines log = new LogLines();

  @AutoClose
  private final GenericWebApplicationContext root =
      new GenericWebApplicationContext(new MockServletContext());

  private final List<Violation> heard = new ArrayList<>();

  private PlainMvc start(List<Class<?>> inRoot, Class<?>... inServlet) {
    inRoot.forEach(new AnnotatedBeanDefinitionReader(root)::register);
    root.registerBean(ViolationListener.class, () -> heard::add);
    root.refresh();
    return new PlainMvc(context -> context.setParent(root), inServlet);
  }

  @Test
  void enabledInBothTheyShareOnePolicy() throws Exception {
    try (var mvc =
        start(List.of(Enabled.class, Data.class), Enabled.class, Web.class, Pages.class)) {
      assertThat(List.of(mvc.refused("/method"))).isEqualTo(heard);
      assertResponsesAreGuarded(mvc);
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void enabledInBothTheyLogEachLineOnce() {
    try (var mvc =
        start(
            List.of(Enabled.class, Data.class, CoverageTest.Functional.class),
            Enabled.class,
            Web.class,
            CoverageTest.Functional.class)) {
      assertThat(log.infos()).singleElement().asString().contains("\"dataSource\"", "views");
      assertThat(log.warnings()).singleElement().asString().contains("functional endpoints");
    }
  }

  @Test
  void theServletContextLogsOnlyWhatItAdds() {
    try (var mvc = start(List.of(Enabled.class), Enabled.class, Data.class, Web.class)) {
      assertThat(log.infos())
          .hasSize(2)
          .endsWith("zen-queries guards DataSource \"dataSource\"; the mode is throw");
    }
  }

  @Test
  void enabledInTheRootItGuardsResponsesAndNamesTheRest() throws Exception {
    try (var mvc = start(List.of(Enabled.class, Data.class), Web.class, Pages.class)) {
      assertResponsesAreGuarded(mvc);
      assertThat(log.warnings())
          .singleElement()
          .asString()
          .contains("NOT guard the annotated methods of bean", "Pages", "@EnableZenQueries");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aClosedServletContextIsCollected(boolean enabled) throws Exception {
    WeakReference<?> closed = serveAndClose(enabled ? Enabled.class : Object.class);

    for (int i = 0; i < 20 && !closed.refersTo(null); i++) {
      System.gc();
    }

    assertThat(closed.refersTo(null)).isTrue();
  }

  private WeakReference<?> serveAndClose(Class<?> setUp) throws Exception {
    try (var mvc =
        start(List.of(Enabled.class, Data.class), setUp, Web.class, Pages.class, Ear.class)) {
      assertResponsesAreGuarded(mvc);
      heard.clear();
      return new WeakReference<>(mvc.context);
    } finally {
      // MockMvc leaves a request that has failed on the thread.
      RequestContextHolder.resetRequestAttributes();
    }
  }

  record Ear(ApplicationContext context) implements ViolationListener {
    @Override
    public void onViolation(Violation violation) {}
  }

  @Test
  void aDataSourceThatOnlyTheServletContextHasIsNamed() {
    try (var mvc = start(List.of(Enabled.class), Data.class, Web.class)) {
      assertThat(log.warnings())
          .anySatisfy(
              line -> assertThat(line).contains("DataSource \"dataSource\"", "child context"));
    }
  }

  @Test
  void enabledInTheServletContextItNamesTheRootsDataSource() {
    try (var mvc = start(List.of(Data.class), Enabled.class, Web.class, Pages.class)) {
      assertThat(log.warnings())
          .singleElement()
          .asString()
          .contains("NOT guard DataSource \"dataSource\"", "parent context");
    }
  }
}
