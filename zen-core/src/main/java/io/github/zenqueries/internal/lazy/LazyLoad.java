package io.github.zenqueries.internal.lazy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The lazy load that a statement belongs to.
 *
 * @param associations those that it could be, as {@code Entity.attribute}
 * @param observed true if loaded entities hold the value in these associations; false if the
 *     mapping merely says that they could, so that one counts only if the expression names it
 * @param target what is being loaded, as {@link EntityReader#key} gives it, if that is known
 * @param owner an entity that holds it, if one is known
 * @param reader null unless the library's entities can be searched
 * @param session the Hibernate session that runs it, if its listeners have announced it
 */
public record LazyLoad(
    Library library,
    String entity,
    List<String> associations,
    boolean observed,
    @Nullable Object target,
    @Nullable Object owner,
    @Nullable EntityReader reader,
    @Nullable Object session) {

  /** What does the loading. */
  public enum Library {
    HIBERNATE,
    ENVERS,
    MYBATIS,
    ECLIPSELINK,
    /** An adapter of the application's own has named the load. */
    OTHER
  }

  /** A load that is known by its names alone. */
  public static LazyLoad named(
      Library library, String entity, List<String> associations, boolean observed) {
    return new LazyLoad(
        library, entity, List.copyOf(associations), observed, null, null, null, null);
  }

  /** True if only one association holds this proxy, so that the template need not be read. */
  public boolean isUnambiguous() {
    return observed && associations.size() == 1;
  }

  /** Whether reading through this reference could be what started the load. */
  public boolean isThrough(Reference reference) {
    Object value = reference.value();
    if (reader == null || !associations.contains(reference.association())) {
      return false;
    }
    return value == null
        ? !reference.loaded()
        : !reference.loaded() && (target == null || target.equals(reader.key(value)));
  }
}
