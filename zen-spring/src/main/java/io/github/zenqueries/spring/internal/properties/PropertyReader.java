package io.github.zenqueries.spring.internal.properties;

import java.util.List;
import java.util.Optional;

/** The source of the properties. A value that cannot be converted fails with its name. */
interface PropertyReader {
  <T> Optional<T> value(String property, Class<T> type);

  List<String> list(String property);

  /** The exception that stops start-up for a bad value. */
  RuntimeException invalid(String property, Object value, String reason);
}
