package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import io.github.zenqueries.spring.internal.response.RouteInterceptor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Stands in for the filter, which only Spring Boot can map from a bean. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
@ConditionalOnMvc
final class RouteConfiguration {
  private RouteConfiguration() {}

  @Bean(autowireCandidate = false)
  static MappedInterceptor zenRouteInterceptor(ZenPolicy policy) {
    return new MappedInterceptor(
        null, policy.hasPatterns() ? new RouteInterceptor() : new HandlerInterceptor() {});
  }
}
