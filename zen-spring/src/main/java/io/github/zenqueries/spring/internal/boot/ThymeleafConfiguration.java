package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.thymeleaf.ZenDialect;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.PriorityOrdered;
import org.thymeleaf.TemplateEngine;

/**
 * Adds the dialect to every engine bean, Boot's or not. It does so with the guard off too, so that
 * templates still render.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(TemplateEngine.class)
public final class ThymeleafConfiguration {
  private ThymeleafConfiguration() {}

  @Bean
  static DialectAdder zenDialectAdder() {
    return new DialectAdder();
  }

  static final class DialectAdder implements BeanPostProcessor, PriorityOrdered {
    @Override
    public int getOrder() {
      return LOWEST_PRECEDENCE;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
      if (bean instanceof TemplateEngine engine
          && engine.getDialects().stream().noneMatch(ZenDialect.class::isInstance)) {
        if (engine.isInitialized()) {
          Log.warn(
              "The template engine \""
                  + name
                  + "\" is already in use, so zen:disabled does nothing in it. Add ZenDialect to it yourself.");
        } else {
          engine.addDialect(new ZenDialect());
        }
      }
      return bean;
    }
  }
}
