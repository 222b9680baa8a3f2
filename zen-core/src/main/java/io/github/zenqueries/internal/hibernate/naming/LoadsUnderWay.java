package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.hibernate.loading.Batching;
import io.github.zenqueries.internal.hibernate.loading.HibernateBatches;
import io.github.zenqueries.internal.hibernate.loading.OtherVersions;
import io.github.zenqueries.internal.lazy.EagerLoad;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LoadWatcher;
import io.github.zenqueries.internal.lazy.Reference;
import io.github.zenqueries.internal.scope.GuardWork;
import io.github.zenqueries.internal.scope.LoadingAhead;
import io.github.zenqueries.internal.scope.OpenScope;
import java.lang.StackWalker.StackFrame;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.spi.InitializeCollectionEvent;
import org.hibernate.event.spi.LoadEvent;
import org.jspecify.annotations.Nullable;

/**
 * The Hibernate loads that have started on each thread and not yet ended, as {@link LoadListeners}
 * tell of them. Hibernate tells no listener of a failure, so an entry may be left over. An entry is
 * therefore trusted only for the first select after its start, or while the stack shows a load.
 */
final class LoadsUnderWay implements LoadWatcher {
  private static final int DEEPEST = 64;
  private static final ThreadLocal<@Nullable Load> INNERMOST = new ThreadLocal<>();

  /**
   * What a load is for.
   *
   * @param value a {@link ProxyKey} or a collection
   */
  private record Target(SharedSessionContractImplementor session, Object value) {
    static @Nullable Target of(@Nullable Object event) {
      if (event instanceof LoadEvent load) {
        return new Target(
            load.getSession(), new ProxyKey(load.getEntityClassName(), load.getEntityId()));
      }
      return event instanceof InitializeCollectionEvent load
          ? new Target(load.getSession(), load.getCollection())
          : null;
    }
  }

  /** Its references are weak, so that one that is left over keeps no session or model alive. */
  private static final class Load {
    final WeakReference<Object> event;
    final WeakReference<@Nullable OpenScope> scope = new WeakReference<>(OpenScope.innermost());
    final @Nullable Load outer;
    final int depth;

    /** Whether a query or another load is fetching it as part of its own result. */
    final boolean eager;

    boolean queried;

    Load(Object event, boolean eager, @Nullable Load outer) {
      this.event = new WeakReference<>(event);
      this.eager = eager;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
    }

    /** Null if the load is known to be over. */
    @Nullable Target target() {
      Target target = Target.of(event.get());
      return target == null || target.session.isClosed() ? null : target;
    }
  }

  /** A {@code LoadEvent} for a proxy or an {@code InitializeCollectionEvent} has been fired. */
  static void start(Object event) {
    if (GuardWork.isDescribing()) {
      throw new IllegalStateException("Nothing may be loaded while a statement is being described");
    }
    Target target = Objects.requireNonNull(Target.of(event));
    Load outer = INNERMOST.get();
    boolean leftOver = outer != null && (outer.target() == null || outer.depth >= DEEPEST);
    boolean eager = !target.session.getPersistenceContextInternal().isLoadFinished();
    Load load = new Load(event, eager, leftOver ? null : outer);
    INNERMOST.set(load);
    try {
      if (!eager && OpenScope.isBanned()) {
        OtherVersions.tolerate(() -> offerToBatching(target.session, target.value));
      }
    } catch (RuntimeException e) {
      INNERMOST.set(load.outer);
      throw e;
    }
  }

  private static void offerToBatching(SharedSessionContractImplementor session, Object value) {
    EntityReader reader = new HibernateEntities(session.getFactory());
    if (value instanceof ProxyKey proxy) {
      HibernateBatches.beforeLoad(session, proxy.entityName());
      Batching.beforeLoad(session, proxy.entityName(), proxy.id(), reader);
    } else if (value instanceof PersistentCollection<?> collection) {
      HibernateBatches.beforeLoad(session, collection);
      for (Object sibling : Batching.beforeLoad(session, collection, reader)) {
        collectionLoaded(session, (PersistentCollection<?>) sibling);
      }
    }
  }

  static void end(Object event) {
    for (Load load = INNERMOST.get(); load != null; load = load.outer) {
      if (load.event.refersTo(event)) {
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
  public void statementFailed() {
    INNERMOST.set(null);
  }

  /** Before the session has its connection, a select is the pool's or a tenant provider's. */
  @Override
  public @Nullable LazyLoad plainLoad(String sql, @Nullable OpenScope scope) {
    Load load = INNERMOST.get();
    OpenScope reader =
        scope != null && scope.adapter() == LoadingAhead.BATCH ? scope.outer() : scope;
    if (load == null || load.eager || load.queried || !load.scope.refersTo(reader)) {
      return null;
    }
    Target target = load.target();
    if (target == null
        || !target.session.getJdbcCoordinator().getLogicalConnection().isPhysicallyConnected()
        || !sql.contains(" from ")) {
      return null;
    }
    load.queried = true;
    return name(target);
  }

  @Override
  public @Nullable LazyLoad lazyLoad(List<StackFrame> frames) {
    return onStack(frames)
        .filter(load -> !load.eager)
        .findFirst()
        .map(Load::target)
        .map(LoadsUnderWay::name)
        .orElseGet(() -> EnhancedLoads.find(frames));
  }

  @Override
  public @Nullable LazyLoad anyLoad(List<StackFrame> frames) {
    return onStack(frames).findFirst().map(Load::target).map(LoadsUnderWay::name).orElse(null);
  }

  @Override
  public EagerLoad eagerToOne(String sql, boolean byUniqueKey) {
    return EagerLoads.name(sql, byUniqueKey);
  }

  @Override
  public @Nullable String entityOf(String sql) {
    return EagerLoads.entityOf(sql);
  }

  @Override
  public boolean couldBatch() {
    return EagerLoads.couldBatch();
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

  private static LazyLoad name(Target target) {
    EntityReader reader = new HibernateEntities(target.session.getFactory());
    if (target.value instanceof PersistentCollection<?> collection) {
      String association =
          Associations.ofCollection(Associations.persister(target.session, collection));
      return new LazyLoad(
          LazyLoad.Library.HIBERNATE,
          Reference.entityOf(association),
          List.of(association),
          true,
          reader.key(collection),
          collection.getOwner(),
          reader,
          target.session);
    }
    return ProxyOwners.name(target.session, (ProxyKey) target.value, reader);
  }
}
