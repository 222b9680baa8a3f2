package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.body.BodyGuard;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Writes the response bodies of GET and HEAD requests with queries disabled. Spring Boot and {@link
 * EnableZenQueries} declare this bean themselves; otherwise declare it, with a static bean method,
 * in the context that holds the MVC configuration.
 *
 * <p>The ban starts after the controller and all {@code ResponseBodyAdvice} have run. {@link
 * GuardResponseBody} overrides the choice for one endpoint or controller.
 *
 * <p>A returned value that is itself lazy may load itself, and what it holds is written under the
 * ban:
 *
 * <ul>
 *   <li>A Hibernate proxy or collection is loaded if the serializer asks for it. It may be inside a
 *       {@code ResponseEntity}, an {@code Optional} or an {@code EntityModel} of HATEOAS.
 *   <li>Any other collection or map is asked for its size before the ban.
 *   <li>A bytecode-enhanced entity is loaded before the ban.
 * </ul>
 *
 * <p>An application may nest, reorder or replace Spring's return value handlers at any time. A
 * handler of its own may query, as the processors of HATEOAS do. The ban holds while it runs a
 * message converter or a serializer such as Jackson or Gson, and from the moment that it takes the
 * response's stream or writer.
 *
 * <p>A violation's JSON path keeps only the names that a class declares as properties. Any other
 * name may be data and becomes {@code *}: the key of a map or {@code Map.Entry}, or a name that a
 * custom serializer writes. To follow a Jackson 3 mapper that Boot did not build, the guard sets
 * one of its final fields by reflection. If the JVM forbids that, there is a warning and no path.
 */
public final class ZenResponseBodyGuard
    implements BeanPostProcessor, BeanFactoryAware, SmartInitializingSingleton {
  private final BodyGuard guard = new BodyGuard();
  private @Nullable DefaultListableBeanFactory beans;

  /** Makes a guard for every GET and HEAD endpoint. */
  public ZenResponseBodyGuard() {}

  /** With false, only the endpoints that opt in are guarded. */
  public void setGuardedByDefault(boolean guardedByDefault) {
    guard.setGuardedByDefault(guardedByDefault);
  }

  /** Declares the beans that the guard needs beside itself. */
  @Override
  public void setBeanFactory(BeanFactory factory) {
    if (factory instanceof DefaultListableBeanFactory own) {
      beans = own;
      declare(own, "zenBodyInterceptor", MappedInterceptor.class, guard::interceptor);
      declare(own, "zenBodyCoverage", CoverageCheck.class, () -> guard.coverage(own));
    }
  }

  private static <T> void declare(
      DefaultListableBeanFactory beans, String name, Class<T> type, Supplier<T> bean) {
    if (!beans.containsBeanDefinition(name)) {
      RootBeanDefinition definition = new RootBeanDefinition(type, bean);
      definition.setAutowireCandidate(false);
      definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
      beans.registerBeanDefinition(name, definition);
    }
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      guard.add(adapter);
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return bean;
  }

  @Override
  public void afterSingletonsInstantiated() {
    guard.install();
    if (beans != null && beans.getBeanNamesForType(CoverageReport.class, true, false).length == 0) {
      guard.coverage(beans).check().forEach(Coverage::warn);
    }
  }
}
