package io.github.zenqueries.internal.hibernate.loading;

import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.report.ExplainingPolicies;
import io.github.zenqueries.internal.scope.Route;
import java.sql.Connection;
import java.sql.SQLException;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.LoadQueryInfluencers;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.collection.CollectionPersister;

/**
 * Keeps Hibernate's own batch and subselect fetching out of explain mode's lazy loads. Otherwise
 * the load of {@code posts[0].comments} would bring {@code drafts[0].comments} too, and the fix
 * would lack that second path. The load listeners call this before each lazy load in a ban.
 */
public final class HibernateBatches {
  private HibernateBatches() {}

  public static void beforeLoad(SharedSessionContractImplementor session, String entityName) {
    if (ExplainingPolicies.exist()
        && session
            .getLoadQueryInfluencers()
            .effectivelyBatchLoadable(
                session.getFactory().getMappingMetamodel().getEntityDescriptor(entityName))) {
      emptyTheQueueIfExplained(session);
    }
  }

  public static void beforeLoad(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    if (ExplainingPolicies.exist()) {
      CollectionPersister persister =
          session.getFactory().getMappingMetamodel().getCollectionDescriptor(collection.getRole());
      LoadQueryInfluencers settings = session.getLoadQueryInfluencers();
      if (settings.effectivelyBatchLoadable(persister)
          || settings.effectiveSubselectFetchEnabled(persister)) {
        emptyTheQueueIfExplained(session);
      }
    }
  }

  private static void emptyTheQueueIfExplained(SharedSessionContractImplementor session) {
    // The load has run no statement yet, so only its connection tells which policy applies.
    Connection connection =
        session.getJdbcCoordinator().getLogicalConnection().getPhysicalConnection();
    if (Log.attempt(
        "Could not tell whether a load is explained", () -> explains(connection), false)) {
      session.getPersistenceContextInternal().getBatchFetchQueue().clear();
    }
  }

  private static boolean explains(Connection connection) {
    Route route = Route.ofThisThread();
    try {
      if (route.reportsOnly() || !connection.isWrapperFor(ZenPolicy.class)) {
        return false;
      }
      ZenPolicy policy = connection.unwrap(ZenPolicy.class);
      String path = route.requestPath();
      return (path == null ? policy.mode() : policy.mode(path)) == Mode.EXPLAIN;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }
}
