package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.hibernate.loading.Batching;
import io.github.zenqueries.internal.hibernate.loading.HibernateBatches;
import io.github.zenqueries.internal.hibernate.loading.OtherVersions;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LoadWatcher;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.jspecify.annotations.Nullable;

/**
 * The loads that have started on each thread and not yet ended. Hibernate tells no listener of a
 * failure, so an entry may be left over. It is believed only for its first select, or where the
 * stack bears it out.
 */
final class LoadsUnderWay implements LoadWatcher {
  private static final int DEEPEST = 64;
  private static final ThreadLocal<@Nullable Load> INNERMOST = new ThreadLocal<>();

  private static final class Load {
    final Object event;
    final SharedSessionContractImplementor session;

    /** A {@link ProxyKey} or a collection. */
    final Object target;

    final @Nullable Load outer;
    final int depth;
    final @Nullable OpenScope scope = OpenScope.innermost();

    /** Whether a query or another load is fetching it as part of its own result. */
    final boolean eager;

    boolean queried;

    Load(
        Object event,
        SharedSessionContractImplementor session,
        Object target,
        @Nullable Load outer) {
      this.event = event;
      this.session = session;
      this.target = target;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
      this.eager = !session.getPersistenceContextInternal().isLoadFinished();
    }
  }

  static void start(Object event, SharedSessionContractImplementor session, Object target) {
    if (GuardWork.isDescribing()) {
      throw new IllegalStateException("Nothing may be loaded while a statement is being described");
    }
    Load outer = INNERMOST.get();
    boolean leftOver = outer != null && (outer.session.isClosed() || outer.depth >= DEEPEST);
    Load load = new Load(event, session, target, leftOver ? null : outer);
    INNERMOST.set(load);
    try {
      if (!load.eager && OpenScope.isBanned()) {
        OtherVersions.tolerate(() -> offerToBatching(load));
      }
    } catch (RuntimeException e) {
      INNERMOST.set(load.outer);
      throw e;
    }
  }

  private static void offerToBatching(Load load) {
    if (load.target instanceof ProxyKey proxy) {
      HibernateBatches.beforeLoad(load.session, proxy.entityName());
      Batching.beforeLoad(load.session, proxy.entityName(), proxy.id());
    } else if (load.target instanceof PersistentCollection<?> collection) {
      HibernateBatches.beforeLoad(load.session, collection);
      for (Object sibling : Batching.beforeLoad(load.session, collection)) {
        collectionLoaded(load.session, (PersistentCollection<?>) sibling);
      }
    }
  }

  static void end(Object event) {
    for (Load load = INNERMOST.get(); load != null; load = load.outer) {
      if (load.event == event) {
        INNERMOST.set(load.outer);
        return;
      }
    }
  }

  static void collectionLoaded(
      SharedSessionContractImplementor session, PersistentCollection<?> collection) {
    Batching.collectionLoaded(session, collection);
    ProxyOwners.collectionLoaded(session, collection);
  }

  @Override
  public void permitBatches(List<String> associations, int size) {
    Load load = INNERMOST.get();
    if (load != null) {
      Batching.permit(
          load.session, associations, size, new HibernateEntities(load.session.getFactory()));
    }
  }

  @Override
  public void statementFailed() {
    INNERMOST.set(null);
  }

  /** Until the session has its connection, a statement comes from whoever prepares that. */
  @Override
  public @Nullable LazyLoad plainLoad(String sql, @Nullable OpenScope scope) {
    Load load = INNERMOST.get();
    if (load == null
        || load.eager
        || load.queried
        || load.scope != scope
        || load.session.isClosed()
        || !load.session.getJdbcCoordinator().getLogicalConnection().isPhysicallyConnected()
        || !sql.contains(" from ")) {
      return null;
    }
    load.queried = true;
    return name(load);
  }

  @Override
  public @Nullable LazyLoad lazyLoad(List<StackFrame> frames) {
    return onStack(frames)
        .filter(load -> !load.eager)
        .findFirst()
        .map(LoadsUnderWay::name)
        .orElseGet(() -> EnhancedLoads.find(frames));
  }

  @Override
  public @Nullable LazyLoad anyLoad(List<StackFrame> frames) {
    return onStack(frames).findFirst().map(LoadsUnderWay::name).orElse(null);
  }

  private static Stream<Load> onStack(List<StackFrame> frames) {
    Load innermost = INNERMOST.get();
    return innermost == null
        ? Stream.empty()
        : Stream.iterate(innermost, Objects::nonNull, load -> load.outer)
            .limit(frames.stream().filter(LoadsUnderWay::firesALoad).count());
  }

  private static boolean firesALoad(StackFrame frame) {
    return frame.getDeclaringClass().getName().equals("org.hibernate.internal.SessionImpl")
        && (frame.getMethodName().equals("immediateLoad")
            || frame.getMethodName().equals("initializeCollection"));
  }

  private static LazyLoad name(Load load) {
    EntityReader reader = new HibernateEntities(load.session.getFactory());
    if (load.target instanceof PersistentCollection<?> collection) {
      String association =
          Associations.ofCollection(Associations.persister(load.session, collection));
      return new LazyLoad(
          LazyLoad.Library.HIBERNATE,
          Reference.entityOf(association),
          List.of(association),
          true,
          reader.key(collection),
          collection.getOwner(),
          reader);
    }
    return ProxyOwners.name(load.session, (ProxyKey) load.target, reader);
  }
}
