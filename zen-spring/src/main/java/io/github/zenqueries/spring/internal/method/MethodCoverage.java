package io.github.zenqueries.spring.internal.method;

import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Ordered;

/**
 * Tells {@code CoverageReport} of the beans whose {@code @QueriesDisabled} or
 * {@code @QueriesDangerouslyEnabled} has no effect, because {@code ZenMethodGuard} never got to
 * proxy them. Both are {@link Ordered} post-processors, which Spring registers together, so a bean
 * that this one has not seen has missed that one too.
 */
public final class MethodCoverage implements BeanPostProcessor, Ordered, CoverageCheck {
  private final ConfigurableListableBeanFactory beans;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  public MethodCoverage(ConfigurableListableBeanFactory beans) {
    this.beans = beans;
  }

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (beans.containsBeanDefinition(name)) {
      seen.add(name);
    }
    return bean;
  }

  @Override
  public List<Coverage> check() {
    List<Coverage> all = new ArrayList<>(List.of(Coverage.guarded("annotated methods")));
    for (String name : beans.getSingletonNames()) {
      if (!seen.contains(name) && lacksProxy(beans.getSingleton(name))) {
        all.add(
            unguarded(
                name,
                "It passed no post-processor: it was registered as an object, or another post-processor needs it. Declare it as a bean, and inject it lazily there."));
      }
    }
    return all;
  }

  @Override
  public List<Coverage> checkChild(ConfigurableListableBeanFactory child) {
    List<Coverage> all = new ArrayList<>();
    for (String name : child.getSingletonNames()) {
      if (lacksProxy(child.getSingleton(name))) {
        all.add(unguarded(name, IN_CHILD));
      }
    }
    return all;
  }

  private static Coverage unguarded(String bean, String problem) {
    return Coverage.unguarded("the annotated methods of bean \"" + bean + "\"", problem);
  }

  private static boolean lacksProxy(@Nullable Object bean) {
    if (bean instanceof Advised proxy
        && Stream.of(proxy.getAdvisors()).anyMatch(MethodBlockAdvisor.class::isInstance)) {
      return false;
    }
    try {
      return bean != null && MethodBlockAdvisor.isUsedIn(AopUtils.getTargetClass(bean));
    } catch (IllegalStateException annotatedWhereNoProxyReaches) {
      return true;
    }
  }
}
