package io.github.zenqueries.spring.internal.view;

import io.github.zenqueries.spring.internal.coverage.Coverage;
import io.github.zenqueries.spring.internal.coverage.CoverageCheck;
import io.github.zenqueries.spring.internal.coverage.CoverageReport;
import io.github.zenqueries.thymeleaf.ZenDialect;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.core.PriorityOrdered;
import org.thymeleaf.TemplateEngine;

/** Adds {@link ZenDialect} to every Thymeleaf engine bean, also in child contexts. */
public final class DialectAdder
    implements BeanPostProcessor,
        PriorityOrdered,
        ApplicationListener<ContextRefreshedEvent>,
        CoverageCheck {
  private final Set<Coverage> gaps = new CopyOnWriteArraySet<>();

  /** The context, once it has started. A gap found after that needs a warning of its own. */
  private volatile @Nullable ApplicationContext started;

  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof TemplateEngine engine) {
      addTo(engine, name);
    }
    return bean;
  }

  /** Catches engines that no post-processor saw, or whose {@code setDialects} ran after it. */
  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    ApplicationContext context = event.getApplicationContext();
    if (context.getAutowireCapableBeanFactory() instanceof SingletonBeanRegistry made) {
      for (String name : context.getBeanNamesForType(TemplateEngine.class, false, false)) {
        if (made.getSingleton(name) instanceof TemplateEngine engine) {
          addTo(engine, name);
        }
      }
    }
    started = started == null ? context : started;
  }

  private void addTo(TemplateEngine engine, String name) {
    if (engine.getDialects().stream().anyMatch(ZenDialect.class::isInstance)) {
      return;
    }
    if (engine.isInitialized()) {
      Coverage gap =
          Coverage.unguarded(
              "the zen:disabled blocks of the template engine \"" + name + "\"",
              "It was in use before the dialect could be added. Add ZenDialect to it yourself.");
      ApplicationContext context = started;
      if (gaps.add(gap) && context != null) {
        context.getBeanProvider(CoverageReport.class).ifAvailable(report -> report.warnOnce(gap));
      }
    } else {
      engine.addDialect(new ZenDialect());
    }
  }

  @Override
  public List<Coverage> check() {
    return List.copyOf(gaps);
  }
}
