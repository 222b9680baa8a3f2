package io.github.zenqueries.internal.hibernate.naming;

import io.github.zenqueries.internal.hibernate.loading.Mappings;
import io.github.zenqueries.internal.lazy.EagerLoad;
import io.github.zenqueries.internal.lazy.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.engine.FetchTiming;
import org.hibernate.engine.spi.EntityHolder;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.metamodel.mapping.EntityMappingType;
import org.hibernate.metamodel.mapping.internal.ToOneAttributeMapping;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.spi.NavigablePath;
import org.jspecify.annotations.Nullable;

/**
 * Names the association behind an eager select. Hibernate's event has only the entity, so this
 * takes the eager associations that lead to the select's table, and of those the ones whose owners
 * a query is reading at this moment.
 */
final class EagerLoads {
  private static final ThreadLocal<@Nullable WeakReference<SharedSessionContractImplementor>>
      LATEST_SESSION = new ThreadLocal<>();

  /**
   * An entity type in a query's result.
   *
   * @param path such as {@code maker.} for a join-fetched one; empty for the result itself
   */
  private record Owner(EntityPersister type, String path) {}

  private record Candidate(Owner owner, String association, ToOneAttributeMapping mapping) {
    String path() {
      return owner.path + Reference.attributeOf(association);
    }

    /** An inverse one-to-one, or a reference to another column than the id, cannot be a proxy. */
    boolean couldBeLazy() {
      return mapping.isReferenceToPrimaryKey() && !mapping.hasNotFoundAction();
    }
  }

  private EagerLoads() {}

  /** A session is about to fetch an eager to-one association by its id. */
  static void start(SharedSessionContractImplementor session) {
    LATEST_SESSION.set(new WeakReference<>(session));
  }

  static EagerLoad name(String sql, boolean byUniqueKey) {
    Map<Owner, Integer> beingRead = ownersBeingRead();
    List<Candidate> candidates = candidates(beingRead.keySet().stream(), sql, byUniqueKey);
    boolean manyOwners =
        candidates.stream().anyMatch(each -> beingRead.getOrDefault(each.owner, 0) > 1);
    if (candidates.isEmpty()) {
      candidates = candidates(allTypes().map(type -> new Owner(type, "")), sql, byUniqueKey);
    }
    return new EagerLoad(
        candidates.stream().map(Candidate::association).distinct().sorted().toList(),
        candidates.stream().map(Candidate::path).distinct().sorted().toList(),
        candidates.stream().allMatch(Candidate::couldBeLazy),
        manyOwners && !byUniqueKey && couldBatch());
  }

  /** The entities that queries have begun to read and not finished, counted by type and path. */
  private static Map<Owner, Integer> ownersBeingRead() {
    WeakReference<SharedSessionContractImplementor> latest = LATEST_SESSION.get();
    SharedSessionContractImplementor session = latest == null ? null : latest.get();
    Map<?, EntityHolder> holders =
        session == null || session.isClosed()
            ? null
            : session.getPersistenceContextInternal().getEntityHoldersByKey();
    Map<Owner, Integer> owners = new HashMap<>();
    for (EntityHolder holder : holders == null ? List.<EntityHolder>of() : holders.values()) {
      if (holder.getEntityInitializer() != null) {
        String path = pathOf(holder.getEntityInitializer().getNavigablePath());
        owners.merge(new Owner(holder.getDescriptor(), path), 1, Integer::sum);
      }
    }
    return owners;
  }

  /** Leaves out the query's root, and steps of Hibernate's own such as {@code {element}}. */
  private static String pathOf(NavigablePath path) {
    NavigablePath parent = path.getParent();
    return parent == null
        ? ""
        : pathOf(parent) + (path.getLocalName().startsWith("{") ? "" : path.getLocalName() + ".");
  }

  private static List<Candidate> candidates(Stream<Owner> owners, String sql, boolean byUniqueKey) {
    List<Owner> all = owners.toList();
    List<Candidate> found = new ArrayList<>();
    for (Owner owner : all) {
      Associations.walk(
          owner.type,
          null,
          null,
          (association, part, value) -> {
            if (part instanceof ToOneAttributeMapping toOne
                && toOne.isReferenceToPrimaryKey() != byUniqueKey
                && selects(sql, toOne.getEntityMappingType())) {
              found.add(new Candidate(owner, association, toOne));
            }
          });
    }
    found.removeIf(
        each ->
            (each.couldBeLazy() && each.mapping.getTiming() != FetchTiming.IMMEDIATE)
                || all.stream().anyMatch(joined -> joined.path.equals(each.path() + ".")));
    return found;
  }

  /** The entity that this select loads by its id, such as {@code Box}. */
  static @Nullable String entityOf(String sql) {
    return allTypes()
        .filter(type -> selects(sql, type))
        .map(type -> EntityLayout.shortName(type.getRootEntityName()))
        .findFirst()
        .orElse(null);
  }

  private static boolean selects(String sql, EntityMappingType type) {
    return sql.contains(" from " + type.getMappedTableDetails().getTableName() + " ");
  }

  static boolean couldBatch() {
    return Mappings.factories().stream()
        .anyMatch(factory -> factory.getSessionFactoryOptions().getDefaultBatchFetchSize() <= 1);
  }

  private static Stream<EntityPersister> allTypes() {
    List<EntityPersister> types = new ArrayList<>();
    for (SessionFactoryImplementor factory : Mappings.factories()) {
      factory.getMappingMetamodel().forEachEntityDescriptor(types::add);
    }
    return types.stream();
  }
}
