package io.github.zenqueries.spring.internal.setup;

import static io.github.zenqueries.spring.internal.properties.ZenProperty.ENABLED;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.ERROR_PAGE;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.JSON;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.VIEWS;

import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenFilter;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import io.github.zenqueries.spring.internal.controller.FixTarget;
import io.github.zenqueries.spring.internal.errorpage.ErrorPageResolver;
import io.github.zenqueries.spring.internal.prefetch.Prefetching;
import io.github.zenqueries.spring.internal.properties.PropertyReader;
import io.github.zenqueries.spring.internal.response.RouteInterceptor;
import io.github.zenqueries.spring.internal.view.FrontViewResolver;
import io.github.zenqueries.spring.internal.view.ViewGuard;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * The beans of a Spring MVC application. Each names the switches that it needs, so a bean that does
 * not name {@code ENABLED} also exists with {@code zen.enabled=false}.
 */
@Configuration(proxyBeanMethods = false)
@When(mvc = true)
final class MvcConfiguration {
  private MvcConfiguration() {}

  @Bean
  @When(on = ENABLED, noBean = ZenFilter.class)
  static ZenFilter zenFilter(Environment environment) {
    ZenFilter filter = new ZenFilter();
    filter.setErrorPage(PropertyReader.of(environment).isOn(ERROR_PAGE));
    return filter;
  }

  @Bean(autowireCandidate = false)
  @When(on = {ENABLED, ERROR_PAGE})
  static ErrorPageResolver zenErrorPageResolver() {
    return new ErrorPageResolver();
  }

  /** Also with {@code zen.json.enabled=false}, for the handlers that have GuardResponseBody. */
  @Bean
  @When(on = ENABLED, noLocalBean = ZenResponseBodyGuard.class)
  static ZenResponseBodyGuard zenResponseBodyGuard(Environment environment) {
    ZenResponseBodyGuard guard = new ZenResponseBodyGuard();
    guard.setGuardedByDefault(PropertyReader.of(environment).isOn(JSON));
    return guard;
  }

  @Bean
  @When(on = {ENABLED, VIEWS})
  static ViewGuard zenViewGuard(ApplicationContext context) {
    return new ViewGuard(context);
  }

  @Bean(autowireCandidate = false)
  @When(on = {ENABLED, VIEWS})
  static FrontViewResolver zenFrontViewResolver(ViewGuard zenViewGuard) {
    return zenViewGuard.resolver();
  }

  @Bean(autowireCandidate = false)
  @When(on = {ENABLED, VIEWS})
  static MappedInterceptor zenViewInterceptor(ViewGuard zenViewGuard) {
    return zenViewGuard.interceptor();
  }

  /** It loads what the application's code asks for, and so is there whatever is switched off. */
  @Bean(FixTarget.PREFETCH_BEAN)
  static Prefetching zenPrefetching(ApplicationContext context) {
    return new Prefetching(context);
  }

  @Bean(autowireCandidate = false)
  static MappedInterceptor zenPrefetchInterceptor(Prefetching zenPrefetching) {
    return zenPrefetching.interceptor();
  }

  /** Gives requests their route in place of {@link ZenFilter}, which only Boot maps from a bean. */
  @Bean(autowireCandidate = false)
  @When(on = ENABLED, withoutBoot = true)
  static MappedInterceptor zenRouteInterceptor(ZenPolicy policy) {
    return new MappedInterceptor(
        null, policy.hasPatterns() ? new RouteInterceptor(false) : new HandlerInterceptor() {});
  }

  /** Also under Boot, where a MockMvc may be built without filters. Null if repeats are off. */
  @Bean(autowireCandidate = false)
  @When(on = ENABLED)
  static @Nullable MappedInterceptor zenRepeatsInterceptor(ObjectProvider<ZenPolicy> policies) {
    List<RepeatsMode> modes = policies.stream().map(ZenPolicy::repeatsMode).toList();
    return modes.stream().allMatch(RepeatsMode.OFF::equals)
        ? null
        : new MappedInterceptor(null, new RouteInterceptor(modes.contains(RepeatsMode.THROW)));
  }
}
