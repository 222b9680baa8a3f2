package io.github.zenqueries.spring.internal.datasource;

import org.springframework.aop.RawTargetAccess;
import org.springframework.core.InfrastructureProxy;

/**
 * Marks the proxy of a DataSource. Spring binds a transaction to what an {@link
 * InfrastructureProxy} wraps, so the proxy and the pool itself share their transactions.
 */
public interface GuardedDataSource extends InfrastructureProxy, RawTargetAccess {
  /** Declared here because Spring AOP would otherwise return the proxy in place of its target. */
  @Override
  Object getWrappedObject();
}
