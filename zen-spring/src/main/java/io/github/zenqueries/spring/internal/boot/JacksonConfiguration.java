package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.internal.body.Jackson3Paths;
import io.github.zenqueries.spring.internal.body.JacksonPaths;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import io.github.zenqueries.spring.internal.setup.ConditionalOnSwitch;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.DispatcherServlet;

/** Follows Boot's Jackson 3 mapper from its builder, which takes no reflection. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
@ConditionalOnClass({DispatcherServlet.class, JsonMapperBuilderCustomizer.class})
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class JacksonConfiguration {
  private JacksonConfiguration() {}

  @Bean
  static JsonMapperBuilderCustomizer zenJsonPaths() {
    return builder -> {
      try {
        Jackson3Paths.follow(builder);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        Log.warnOnce(JacksonPaths.NO_PATH, e);
      }
    };
  }
}
