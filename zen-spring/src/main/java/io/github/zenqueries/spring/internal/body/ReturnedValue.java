package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.Zen;
import io.github.zenqueries.internal.lazy.EntityReader;
import io.github.zenqueries.internal.lazy.LazyLoad;
import io.github.zenqueries.internal.lazy.LazyLoads;
import io.github.zenqueries.internal.log.Log;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpEntity;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What a controller has returned. If that is itself lazy, as {@code order.getItems()} is, the
 * controller has asked for it, so its own load is allowed. A Hibernate proxy or collection is not
 * loaded beforehand, because a serializer may leave it unloaded.
 */
public final class ReturnedValue {
  /** Classes that only carry the body, and the method that gives it. */
  private static final Map<String, String> CARRIERS =
      Map.of(
          "org.springframework.hateoas.EntityModel", "getContent",
          "org.springframework.http.converter.json.MappingJacksonValue", "getValue");

  private static final ClassValue<Optional<Method>> CONTENT =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          String getter = CARRIERS.get(type.getName());
          Class<?> parent = type.getSuperclass();
          return getter != null
              ? Optional.ofNullable(ReflectionUtils.findMethod(type, getter))
              : parent == null ? Optional.empty() : get(parent);
        }
      };

  private static final Set<String> LAZY_TYPES =
      Set.of(
          "org.hibernate.proxy.HibernateProxy",
          "org.hibernate.collection.spi.PersistentCollection");

  /**
   * {@code Hibernate.isInitialized}, for the class of a Hibernate proxy or collection; else empty.
   */
  private static final ClassValue<Optional<Method>> IS_INITIALIZED =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          for (Class<?> face : ClassUtils.getAllInterfacesForClassAsSet(type)) {
            if (LAZY_TYPES.contains(face.getName())) {
              Class<?> hibernate =
                  ClassUtils.resolveClassName("org.hibernate.Hibernate", face.getClassLoader());
              return Optional.ofNullable(
                  ReflectionUtils.findMethod(hibernate, "isInitialized", Object.class));
            }
          }
          return Optional.empty();
        }
      };

  private final @Nullable Object body;
  private final @Nullable Object value;
  private final boolean wasUnloaded;

  ReturnedValue(@Nullable Object returned) {
    body = returned instanceof HttpEntity<?> entity ? entity.getBody() : returned;
    value = contentOf(body);
    wasUnloaded = isUnloaded();
  }

  /** What the paths of a {@code @Prefetch} start from. */
  public static @Nullable Object bodyOf(@Nullable Object returned) {
    return new ReturnedValue(returned).body();
  }

  private static @Nullable Object contentOf(@Nullable Object carrier) {
    if (carrier instanceof Optional<?> optional) {
      return contentOf(optional.orElse(null));
    }
    Method getter = carrier == null ? null : CONTENT.get(carrier.getClass()).orElse(null);
    try {
      return getter == null ? carrier : contentOf(ReflectionUtils.invokeMethod(getter, carrier));
    } catch (RuntimeException e) {
      Log.warnOnce("Could not look into a returned value", e);
      return carrier;
    }
  }

  private boolean isUnloaded() {
    Method test = value == null ? null : IS_INITIALIZED.get(value.getClass()).orElse(null);
    return test != null && Boolean.FALSE.equals(ReflectionUtils.invokeMethod(test, null, value));
  }

  /**
   * The root of a fix's paths. An {@code EntityModel} is kept, since it is serialized too; an
   * {@code Optional} or {@code MappingJacksonValue} is looked through.
   */
  @Nullable Object body() {
    Method getter = body == null ? null : CONTENT.get(body.getClass()).orElse(null);
    return getter != null && getter.getName().equals("getContent") ? body : value;
  }

  /** True for a {@link Resource}, which may stream from the database and so is not guarded. */
  boolean isDownload() {
    return value instanceof Resource;
  }

  /**
   * Loads a value that may be lazy but is no Hibernate proxy or collection, such as another ORM's
   * list or a bytecode-enhanced entity. Later, its own load could not be told from a load of its
   * content, and a serializer would load it in any case.
   *
   * <p>A collection is only asked for its size, as Jackson would. Iterating could use it up, or run
   * the function of a transforming list outside the ban.
   */
  void loadIfOpaque() {
    if (value == null || IS_INITIALIZED.get(value.getClass()).isPresent()) {
      return;
    }
    if (value instanceof Collection<?> collection) {
      int unused = collection.size();
    } else if (value instanceof Map<?, ?> map) {
      int unused = map.size();
    } else {
      Zen.fetch(value); // a bytecode-enhanced entity
    }
  }

  /** Whether the statement belongs to the value's own load, with all that is eager in it. */
  boolean isBeingLoaded(List<StackFrame> frames) {
    if (!wasUnloaded || value == null) {
      return false;
    }
    LazyLoad load = LazyLoads.onStack(frames);
    EntityReader reader = load == null ? null : load.reader();
    Object target = load == null ? null : load.target();
    if (reader != null && target != null) {
      return target.equals(reader.key(value));
    }
    // Outside a session Hibernate reports no load. But while the value is still unloaded, a
    // statement under one of its methods can only be its own load.
    return isUnloaded() && isRunning(frames);
  }

  /** Whether the value is a collection or map, and a method of its class is on the stack. */
  boolean isRunningCollection(List<StackFrame> frames) {
    return (value instanceof Collection || value instanceof Map) && isRunning(frames);
  }

  private boolean isRunning(List<StackFrame> frames) {
    return frames.stream().anyMatch(frame -> frame.getDeclaringClass().isInstance(value));
  }
}
