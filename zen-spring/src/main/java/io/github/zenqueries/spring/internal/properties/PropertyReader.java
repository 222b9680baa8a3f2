package io.github.zenqueries.spring.internal.properties;

import java.util.List;
import java.util.Optional;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/**
 * Reads a {@link ZenProperty} for the set-up. A bad value, such as {@code zen.enabled=ture}, stops
 * start-up with the property's name.
 */
public interface PropertyReader {
  /** Reads as Spring Boot does if Boot is on the class path, and else as plain Spring does. */
  static PropertyReader of(Environment environment) {
    return ClassUtils.isPresent(
            "org.springframework.boot.context.properties.bind.Binder",
            PropertyReader.class.getClassLoader())
        ? new BinderReader(environment)
        : new EnvironmentReader(environment);
  }

  default boolean isOn(ZenProperty property) {
    return value(property, Boolean.class).orElseGet(property::isOnByDefault);
  }

  /** Empty if the property is not set. */
  <T> Optional<T> value(ZenProperty property, Class<T> type);

  /** Takes {@code key=a,b} as well as {@code key[0]=a}, and leaves out blank elements. */
  List<String> list(ZenProperty property);

  /** The exception that stops start-up for a bad value. */
  RuntimeException invalid(ZenProperty property, Object value, String reason);
}
