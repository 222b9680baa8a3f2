package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.ZenFilter;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.internal.body.Jackson3Paths;
import io.github.zenqueries.spring.internal.body.JacksonPaths;
import io.github.zenqueries.spring.internal.errorpage.ErrorPageResolver;
import io.github.zenqueries.spring.internal.properties.ZenProperties;
import io.github.zenqueries.spring.internal.view.FrontViewResolver;
import io.github.zenqueries.spring.internal.view.ViewGuard;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The guards for Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSwitch(ZenProperties.ENABLED)
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public class WebConfiguration {
  @Bean
  @ConditionalOnMissingBean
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
  @ConditionalOnMissingBean(search = SearchStrategy.CURRENT)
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

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(JsonMapperBuilderCustomizer.class)
  static class Jackson3 {
    @Bean
    JsonMapperBuilderCustomizer zenJsonPaths() {
      return builder -> {
        try {
          Jackson3Paths.follow(builder);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
          Log.warnOnce(JacksonPaths.NO_PATH, e);
        }
      };
    }
  }
}
