package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.spring.internal.view.DialectAdder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Adds the dialect to every engine bean, Boot's or not. It does so with the guard off too, so that
 * templates still render.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnType("org.thymeleaf.TemplateEngine")
final class ThymeleafConfiguration {
  private ThymeleafConfiguration() {}

  @Bean
  static DialectAdder zenDialectAdder() {
    return new DialectAdder();
  }
}
