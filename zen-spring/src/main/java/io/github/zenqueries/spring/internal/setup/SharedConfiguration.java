package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.spring.internal.datasource.HibernateOff;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Everything that is set up both with Spring Boot and without it. */
@Configuration(proxyBeanMethods = false)
@Import({
  CoreConfiguration.class,
  HibernateOff.class,
  WebConfiguration.class,
  ThymeleafConfiguration.class
})
public final class SharedConfiguration {
  private SharedConfiguration() {}
}
