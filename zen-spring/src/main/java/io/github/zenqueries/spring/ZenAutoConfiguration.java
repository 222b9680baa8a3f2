package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.boot.BootConfiguration;
import io.github.zenqueries.spring.internal.setup.ZenConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Import;

/**
 * Guards a Spring Boot application's DataSources, views, response bodies and annotated methods. See
 * the {@code zen.*} properties.
 */
@AutoConfiguration(
    beforeName = {
      "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration",
      "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration"
    })
@Import({ZenConfiguration.class, BootConfiguration.class})
public final class ZenAutoConfiguration {
  private ZenAutoConfiguration() {}
}
