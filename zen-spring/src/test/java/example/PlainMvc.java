package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import example.datasource.Fixtures;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Violation;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.util.function.Consumer;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.View;

/** Spring MVC without Boot's auto-configuration, on MockMvc. */
final class PlainMvc implements AutoCloseable {
  private static final JdbcTemplate JDBC = new JdbcTemplate(ZenDataSource.wrap(Fixtures.h2()));

  static final View QUERYING = (model, request, response) -> response.getWriter().print(query());

  /** A body whose getter queries. */
  public static class Body {
    public Integer getOne() {
      return JDBC.queryForObject("select 1", Integer.class);
    }
  }

  final GenericWebApplicationContext context =
      new GenericWebApplicationContext(new MockServletContext());
  private final MockMvc mvc;

  PlainMvc(Class<?>... beans) {
    this(context -> {}, beans);
  }

  PlainMvc(Consumer<GenericWebApplicationContext> setUp, Class<?>... beans) {
    if (beans.length > 0) {
      new AnnotatedBeanDefinitionReader(context).register(beans);
    }
    setUp.accept(context);
    context.refresh();
    mvc = MockMvcBuilders.webAppContextSetup(context).build();
  }

  static Consumer<GenericWebApplicationContext> with(String... properties) {
    return context -> TestPropertyValues.of(properties).applyTo(context);
  }

  static Integer query() {
    return JDBC.queryForObject("select 1", Integer.class);
  }

  MvcResult get(String path) throws Exception {
    return mvc.perform(MockMvcRequestBuilders.get(path)).andReturn();
  }

  String text(String path) throws Exception {
    MvcResult result = get(path);
    assertThat(result.getResolvedException()).isNull();
    return result.getResponse().getContentAsString();
  }

  Violation refused(String path) {
    Throwable thrown = catchThrowable(() -> get(path));
    assertThat(thrown).as("the failure of " + path).isNotNull();
    return QueriesDisabledException.findIn(thrown)
        .orElseThrow(() -> new AssertionError(thrown))
        .getViolation();
  }

  @Override
  public void close() {
    context.close();
  }
}
