package example;

import static example.PlainMvc.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.PlainShop.Data;
import example.PlainShop.Pages;
import example.PlainShop.Web;
import io.github.zenqueries.Adapter;
import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.EnableZenQueries;
import io.github.zenqueries.spring.ZenMethodGuard;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import java.util.List;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.annotation.Bean;

/** The short set-up without Boot, in Java and in XML. */
class EnableZenQueriesTest {
  @AutoClose private final LogLines log = new LogLines();

  @EnableZenQueries
  static class Enabled {}

  /** All but annotated methods. */
  static void assertResponsesAreGuarded(PlainMvc mvc) throws Exception {
    assertThat(mvc.text("/clean")).isEqualTo("7");
    assertThat(mvc.text("/lazy")).isEqualTo("[0,1,2,3,4,5,6]");
    assertThat(mvc.text("/view?name=stock-hatch").strip()).isEqualTo("<p>7</p>");
    assertThat(mvc.refused("/view?name=stock").origin().position().orElseThrow())
        .hasToString("stock.html:1");
    for (String path : List.of("/object", "/fail", "/body", "/lazy-elements")) {
      assertThat(mvc.refused(path).sql()).isEqualTo("select 7");
    }
  }

  private static PlainMvc xml(String profile) {
    return new PlainMvc(
        context -> {
          context.getEnvironment().setActiveProfiles(profile);
          new XmlBeanDefinitionReader(context).loadBeanDefinitions("classpath:xml/shop.xml");
        });
  }

  @Test
  void theAnnotationGuardsEverything() throws Exception {
    try (var mvc = new PlainMvc(Enabled.class, Data.class, Web.class, Pages.class)) {
      assertThat(log.infos())
          .containsExactly(
              "zen-queries guards DataSource \"dataSource\", annotated methods, views, response bodies; the mode is throw");
      assertResponsesAreGuarded(mvc);
      assertThat(mvc.refused("/method").sql()).isEqualTo("select 7");
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void soDoesTheBeanInXmlWhichSwitchesOnNoOtherAnnotation() throws Exception {
    try (var mvc = xml("default")) {
      assertResponsesAreGuarded(mvc);
      assertThat(mvc.refused("/method").sql()).isEqualTo("select 7");
      assertThat(mvc.context.getBeanNamesForType(DataSource.class)).containsExactly("shopData");
      assertThat(log.warnings()).isEmpty();
    }
  }

  @Test
  void inXmlThePropertiesComeFromTheBeanOrFromAPlaceholdersFile() throws Exception {
    try (var mvc = xml("properties")) {
      assertThat(mvc.text("/body")).isEqualTo("{\"stock\":{\"count\":7}}");
      assertThat(mvc.refused("/object").sql()).isEqualTo("select 7");
      assertThat(mvc.context.getEnvironment().getProperty("other.name")).isNull();
    }
    assertThatThrownBy(() -> xml("misspelt")).hasMessageContaining("\"mode\" is no property");
  }

  @Test
  void routesAndSwitchesApplyWithoutAFilter() throws Exception {
    try (var mvc =
        new PlainMvc(
            with("zen.log-paths=/old/**", "zen.views.enabled=false"),
            Enabled.class,
            Data.class,
            Web.class,
            Pages.class)) {
      assertThat(mvc.text("/old/method")).isEqualTo("7");
      assertThat(mvc.text("/view?name=stock")).contains("7");
      assertThat(mvc.refused("/method").sql()).isEqualTo("select 7");
      assertThat(Adapter.innermost(Adapter.class)).isNull();
    }
  }

  @Test
  void offWrapsNothingAndTemplatesStillRender() throws Exception {
    try (var mvc =
        new PlainMvc(
            with("zen.enabled=false"), Enabled.class, Data.class, Web.class, Pages.class)) {
      assertThat(mvc.text("/view?name=stock-hatch").strip()).isEqualTo("<p>7</p>");
      assertThat(mvc.text("/method")).isEqualTo("7");
      assertThat(mvc.context.getBean(DataSource.class)).isExactlyInstanceOf(JdbcDataSource.class);
      assertThat(log.infos()).isEmpty();
    }
  }

  static class OwnBeans {
    @Bean
    static ZenPolicy own() {
      return ZenPolicy.builder().mode(Mode.LOG).build();
    }
  }

  @Test
  void theApplicationsOwnBeansStand() throws Exception {
    try (var mvc =
        new PlainMvc(
            Enabled.class,
            Data.class,
            Web.class,
            Pages.class,
            OwnBeans.class,
            ZenMethodGuard.class,
            ZenResponseBodyGuard.class)) {
      assertThat(mvc.text("/body")).contains("7");
      assertThat(mvc.context.getBean(ZenPolicy.class).sites()).hasSize(1);
      assertThat(mvc.context.getBeanNamesForType(ZenMethodGuard.class)).hasSize(1);
      assertThat(mvc.context.getBeanNamesForType(ZenResponseBodyGuard.class)).hasSize(1);
    }
  }

  @Test
  void besideBootItChangesNothing() throws Exception {
    try (Running shop = new Running(Enabled.class)) {
      assertThat(shop.refused("/page?view=menu").site()).hasToString("menu.html -> Pizza.toppings");
      assertThat(shop.clean("/page?view=menu&fetch=true")).contains("Ada");
      assertThat(shop.context.getBeanNamesForType(ZenPolicy.class)).hasSize(1);
    }
  }
}
