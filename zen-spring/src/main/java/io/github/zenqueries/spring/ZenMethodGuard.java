package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.spring.internal.method.MethodBlockAdvisor;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AbstractBeanFactoryAwareAdvisingPostProcessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.KotlinDetector;

/**
 * Applies {@link QueriesDisabled} and {@link QueriesDangerouslyEnabled} to beans. Spring Boot and
 * {@link EnableZenQueries} declare this bean themselves; otherwise declare it with a static bean
 * method.
 *
 * <p>An annotation that no proxy could honour, on a private, static or final method, stops
 * start-up. A Kotlin suspend function is not covered, and is named in a warning.
 *
 * <p>The other functions of a class with a suspend function are covered. Inside that function,
 * write <code>Zen.queriesDisabled().use { ... }</code> around code that does not suspend.
 *
 * <p>A transaction that the caller began commits outside the block. With {@code @Async}, the block
 * holds on the worker thread. A bean that is made before post-processors run gets no proxy and is
 * named in a warning; inject it lazily into whatever needs it so early.
 */
public final class ZenMethodGuard extends AbstractBeanFactoryAwareAdvisingPostProcessor {
  private static final long serialVersionUID = 1L;

  private final transient Set<String> proxiedEarly = ConcurrentHashMap.newKeySet();
  private final transient Set<Class<?>> examined = ConcurrentHashMap.newKeySet();
  private transient @Nullable BeanFactory beans;

  /** Makes the post-processor. It proxies by subclassing. */
  public ZenMethodGuard() {
    this.advisor = new MethodBlockAdvisor();
    setProxyTargetClass(true);
    // Outside a transaction, but inside @Async, whose post-processor comes last.
    setBeforeExistingAdvisors(true);
    setOrder(LOWEST_PRECEDENCE - 1);
  }

  @Override
  public void setBeanFactory(BeanFactory beans) {
    super.setBeanFactory(beans);
    this.beans = beans;
  }

  @Override
  protected boolean isEligible(Class<?> type) {
    if (KotlinDetector.isKotlinPresent() && examined.add(type)) {
      MethodBlockAdvisor.suspendFunctionsOf(type).forEach(this::report);
    }
    return super.isEligible(type);
  }

  private void report(Coverage gap) {
    CoverageReport report =
        beans == null ? null : beans.getBeanProvider(CoverageReport.class).getIfAvailable();
    if (report == null) {
      gap.warn();
    } else {
      report.add(gap);
    }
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
