package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.method.MethodBlockAdvisor;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.aop.framework.autoproxy.AbstractBeanFactoryAwareAdvisingPostProcessor;

/**
 * Applies {@link QueriesDisabled} and {@link QueriesDangerouslyEnabled} to beans. Spring Boot and
 * {@link EnableZenQueries} declare this bean themselves; otherwise declare it with a static bean
 * method.
 *
 * <p>An annotation that no proxy could honour, on a private, static or final method, stops
 * start-up.
 */
public final class ZenMethodGuard extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  private static final long serialVersionUID = 1L;

  private final transient Set<String> proxiedEarly = ConcurrentHashMap.newKeySet();

  /** Makes the post-processor. It proxies by subclassing. */
  public ZenMethodGuard() {
    this.advisor = new MethodBlockAdvisor();
    setProxyTargetClass(true);
    // Outside a transaction, but inside @Async, whose post-processor comes last.
    setBeforeExistingAdvisors(true);
    setOrder(LOWEST_PRECEDENCE - 1);
  }

  /**
   * A bean that is injected into itself, or into a cycle, needs its proxy before it is finished.
   */
  @Override
  public Object getEarlyBeanReference(Object bean, String name) {
    proxiedEarly.add(name);
    return super.postProcessAfterInitialization(bean, name);
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    return proxiedEarly.remove(name) ? bean : super.postProcessAfterInitialization(bean, name);
  }
}
