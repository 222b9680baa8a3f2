package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.QueryListener;
import io.github.zenqueries.ViolationListener;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.internal.context.Closing;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;

/**
 * Adds the application's {@link ViolationListener} and {@link QueryListener} beans to the policy.
 * It waits until all singletons are made, because a listener may need a DataSource, whose guard
 * needs the policy.
 */
final class ListenerBeans implements SmartInitializingSingleton {
  private final ZenPolicy policy;
  private final ApplicationContext context;

  ListenerBeans(ZenPolicy policy, ApplicationContext context) {
    this.policy = policy;
    this.context = context;
  }

  @Override
  public void afterSingletonsInstantiated() {
    List<ViolationListener> violations = notYetAdded(ViolationListener.class);
    List<QueryListener> queries = notYetAdded(QueryListener.class);
    violations.forEach(policy::addViolationListener);
    queries.forEach(policy::addQueryListener);
    if (sharesParentsPolicy()) {
      Closing.of(
          context,
          () -> {
            violations.forEach(policy::removeViolationListener);
            queries.forEach(policy::removeQueryListener);
          });
    }
  }

  private boolean sharesParentsPolicy() {
    return context.getBeanNamesForType(ZenPolicy.class).length == 0;
  }

  /** Leaves out the beans that a parent context has added to the policy that both share. */
  private <T> List<T> notYetAdded(Class<T> type) {
    ApplicationContext parent = context.getParent();
    List<T> added =
        parent != null && sharesParentsPolicy() && addsItsListeners(parent)
            ? parent.getBeanProvider(type).stream().toList()
            : List.of();
    return context
        .getBeanProvider(type)
        .orderedStream()
        .filter(one -> !added.contains(one))
        .toList();
  }

  private static boolean addsItsListeners(ApplicationContext parent) {
    return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                parent, ListenerBeans.class, false, false)
            .length
        > 0;
  }
}
