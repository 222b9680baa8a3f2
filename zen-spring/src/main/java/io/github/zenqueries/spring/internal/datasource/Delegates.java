package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.sql.CommonDataSource;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/**
 * The DataSources in an object's fields, such as the targets of an {@code
 * AbstractRoutingDataSource} or the pool of a {@code JdbcTemplate}. {@link DataSourceCoverage}
 * reads them to find unguarded pools, and {@link DataSourceGuard} replaces them where a proxy of
 * their holder will not do.
 */
final class Delegates {
  private static final String ROUTER =
      "org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource";

  private final Object holder;
  private final List<Field> fields = new ArrayList<>();

  Delegates(Object object) {
    holder = Objects.requireNonNullElse(AopProxyUtils.getSingletonTarget(object), object);
    ReflectionUtils.doWithFields(holder.getClass(), fields::add, Delegates::holdsDataSources);
  }

  private static boolean holdsDataSources(Field field) {
    ResolvableType type = ResolvableType.forField(field);
    return Stream.concat(Stream.of(type), Stream.of(type.getGenerics()))
            .anyMatch(each -> CommonDataSource.class.isAssignableFrom(each.toClass()))
        && !Modifier.isStatic(field.getModifiers())
        && field.trySetAccessible();
  }

  List<Object> all() {
    return fields.stream()
        .map(field -> ReflectionUtils.getField(field, holder))
        .flatMap(Delegates::elements)
        .filter(CommonDataSource.class::isInstance)
        .toList();
  }

  private static Stream<Object> elements(@Nullable Object value) {
    Object elements = value instanceof Map<?, ?> map ? map.values() : value;
    return elements instanceof Collection<?> all
        ? Stream.of(all.toArray())
        : Stream.ofNullable(elements);
  }

  /**
   * Whether one of the fields is not final, so that a setter may put in an unguarded DataSource.
   */
  boolean canBeReassigned() {
    return fields.stream().anyMatch(field -> !Modifier.isFinal(field.getModifiers()));
  }

  /** True for an {@code AbstractRoutingDataSource} that does not override the choice of target. */
  private boolean isRouter() {
    Method choice = ReflectionUtils.findMethod(holder.getClass(), "determineTargetDataSource");
    return choice != null && choice.getDeclaringClass().getName().equals(ROUTER);
  }

  /**
   * True if guarding the delegates guards the holder, as for a {@code DelegatingDataSource}. False
   * for a pool, which keeps the connections that it gets, and for a class with a map of its own,
   * which may gain DataSources later.
   */
  boolean areTheOnlySource() {
    return !all().isEmpty()
        && Subclasses.connectionTypes(holder.getClass()).isEmpty()
        && fields.stream()
            .allMatch(
                field ->
                    field.getDeclaringClass().getName().equals(ROUTER)
                        ? isRouter()
                        : CommonDataSource.class.isAssignableFrom(field.getType())
                            && DataSource.class.isAssignableFrom(field.getDeclaringClass()));
  }

  /**
   * Replaces each delegate in its field. A router's {@code setTargetDataSources} is not used,
   * because the application may later add to the map that it passed there.
   *
   * @throws IllegalAccessException if a field cannot be set, as in a record
   */
  @SuppressWarnings("unchecked")
  void replaceAll(UnaryOperator<Object> replacement) throws IllegalAccessException {
    for (Field field : fields) {
      Object value = field.get(holder);
      if (value instanceof CommonDataSource) {
        Object replaced = replacement.apply(value);
        if (replaced != value) {
          field.set(holder, replaced);
        }
      } else if (value instanceof Map<?, ?> targets) {
        ((Map<?, Object>) targets).replaceAll((key, target) -> replacement.apply(target));
      }
    }
  }
}
