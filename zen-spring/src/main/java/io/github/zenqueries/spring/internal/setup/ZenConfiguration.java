package io.github.zenqueries.spring.internal.setup;

import static io.github.zenqueries.spring.internal.properties.ZenProperty.ENABLED;

import io.github.zenqueries.spring.internal.datasource.HibernateOff;
import io.github.zenqueries.spring.internal.view.DialectAdder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/**
 * The one set of beans behind Spring Boot, {@code @EnableZenQueries} and XML. {@code
 * ZenAutoConfiguration} imports it; for the other two, {@link PlainSetUp} reads it.
 *
 * <p>A new bean goes in {@link MvcConfiguration} if it needs Spring MVC. Otherwise it goes in
 * {@link CoreConfiguration}, or here if it must exist with {@code zen.enabled=false}.
 */
@Configuration(proxyBeanMethods = false)
@Import({CoreConfiguration.class, MvcConfiguration.class})
public final class ZenConfiguration {
  private ZenConfiguration() {}

  /** Also with {@code zen.enabled=false}, so that a template with zen:disabled still renders. */
  @Bean
  @When(classPresent = "org.thymeleaf.TemplateEngine")
  static DialectAdder zenDialectAdder() {
    return new DialectAdder();
  }

  @Bean
  @When(off = ENABLED)
  static HibernateOff zenHibernateOff() {
    return new HibernateOff();
  }
}
