package plain;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.ZenViewResolver;
import jakarta.persistence.EntityManagerFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.support.OpenEntityManagerInViewInterceptor;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.view.InternalResourceViewResolver;
import org.springframework.web.util.HtmlUtils;

/** The JSP examples of the README and docs/getting-started.md, on Tomcat with plain Spring. */
class JspTest {
  private static final String UNFIXED = "unfixed.MenuController";
  private static final String FIXED = "shop.MenuController";

  @TempDir Path work;

  static class PlainViews {
    @Bean
    ViewResolver views() {
      return new InternalResourceViewResolver("/WEB-INF/jsp/", ".jsp");
    }
  }

  @Test
  void theAnnotationGuardsEveryViewAndTheFixIsTheSame() throws Exception {
    Class<?>[] setUp = {WebConfig.class, PlainViews.class, PlainPool.class};

    assertThat(menu(UNFIXED, setUp))
        .startsWith("500")
        .contains("menu.jsp:3", "on MenuController.menu: @Prefetch(\"pizzas.toppings\")");
    assertThat(menu(FIXED, setUp)).startsWith("200").contains("Margherita: [basil]");
  }

  static class GuardedViews {
    @Bean
    ViewResolver views() {
      return new ZenViewResolver(new InternalResourceViewResolver("/WEB-INF/jsp/", ".jsp"));
    }
  }

  @Test
  void theResolverGuardsItsViews() throws Exception {
    assertThat(menu(UNFIXED, GuardedViews.class, GuardedPool.class))
        .startsWith("500")
        .contains("Query refused while rendering", "menu.jsp:3");
    assertThat(menu(UNFIXED, PlainViews.class, GuardedPool.class)).startsWith("200");
  }

  static class TaggedViews {
    @Bean
    ViewResolver views() {
      return new InternalResourceViewResolver("/WEB-INF/tagged/", ".jsp");
    }
  }

  @Test
  void theTagGuardsItsBody() throws Exception {
    assertThat(menu(UNFIXED, TaggedViews.class, GuardedPool.class))
        .startsWith("500")
        .contains("Query refused while rendering", "menu.jsp:4");
  }

  static class PlainPool {
    @Bean
    DataSource dataSource() {
      return new DriverManagerDataSource("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    }
  }

  static class GuardedPool {
    @Bean
    DataSource dataSource() {
      return ZenDataSource.wrap(new PlainPool().dataSource());
    }
  }

  static class Jpa {
    @Bean
    LocalContainerEntityManagerFactoryBean entityManagerFactory(DataSource dataSource) {
      var factory = new LocalContainerEntityManagerFactoryBean();
      factory.setDataSource(dataSource);
      factory.setPackagesToScan("shop");
      factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
      factory.setJpaPropertyMap(Map.of("hibernate.hbm2ddl.auto", "create"));
      return factory;
    }

    @Bean
    MappedInterceptor openInView(EntityManagerFactory factory) {
      var interceptor = new OpenEntityManagerInViewInterceptor();
      interceptor.setEntityManagerFactory(factory);
      return new MappedInterceptor(null, interceptor);
    }
  }

  /** Starts an application, and returns the status and the text of its {@code /menu}. */
  private String menu(String controller, Class<?>... setUp) throws Exception {
    var spring = new AnnotationConfigWebApplicationContext();
    spring.register(Class.forName(controller), Jpa.class);
    spring.register(setUp);

    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(work.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    Context webapp = tomcat.addWebapp("", Path.of("src/test/webapp").toAbsolutePath().toString());
    webapp.setParentClassLoader(getClass().getClassLoader());
    Tomcat.addServlet(webapp, "spring", new DispatcherServlet(spring)).addMapping("/menu");
    tomcat.start();
    try {
      URI menu = URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/menu");
      HttpResponse<String> response =
          HttpClient.newHttpClient()
              .send(HttpRequest.newBuilder(menu).build(), HttpResponse.BodyHandlers.ofString());
      return response.statusCode() + " " + HtmlUtils.htmlUnescape(response.body());
    } finally {
      spring.close();
      tomcat.stop();
      tomcat.destroy();
    }
  }
}
