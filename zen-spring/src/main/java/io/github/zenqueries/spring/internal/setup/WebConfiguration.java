package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.spring.ZenFilter;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.internal.errorpage.ErrorPageResolver;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import io.github.zenqueries.spring.internal.view.FrontViewResolver;
import io.github.zenqueries.spring.internal.view.ViewGuard;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The guards for Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
@ConditionalOnMvc
class WebConfiguration {
  @Bean
  @UnlessDeclared(ZenFilter.class)
  ZenFilter zenFilter(Environment environment) {
    ZenFilter filter = new ZenFilter();
    filter.setErrorPage(new ZenProperties(environment).isOn(ZenProperties.ERROR_PAGE));
    return filter;
  }

  @Bean(autowireCandidate = false)
  @ConditionalOnSwitch(ZenProperties.ERROR_PAGE)
  ErrorPageResolver zenErrorPageResolver() {
    return new ErrorPageResolver();
  }

  @Bean
  @UnlessDeclared(value = ZenResponseBodyGuard.class, inAncestors = false)
  static ZenResponseBodyGuard zenResponseBodyGuard(Environment environment) {
    ZenResponseBodyGuard guard = new ZenResponseBodyGuard();
    guard.setGuardedByDefault(new ZenProperties(environment).isOn(ZenProperties.JSON));
    return guard;
  }

  @Bean
  @ConditionalOnSwitch(ZenProperties.VIEWS)
  ViewGuard zenViewGuard(ApplicationContext context) {
    return new ViewGuard(context);
  }

  @Bean(autowireCandidate = false)
  @ConditionalOnSwitch(ZenProperties.VIEWS)
  FrontViewResolver zenFrontViewResolver(ViewGuard zenViewGuard) {
    return zenViewGuard.resolver();
  }

  @Bean(autowireCandidate = false)
  @ConditionalOnSwitch(ZenProperties.VIEWS)
  MappedInterceptor zenViewInterceptor(ViewGuard zenViewGuard) {
    return zenViewGuard.interceptor();
  }
}
