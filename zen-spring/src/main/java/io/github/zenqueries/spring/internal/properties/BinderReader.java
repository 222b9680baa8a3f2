package io.github.zenqueries.spring.internal.properties;

import java.util.List;
import java.util.Optional;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** Reads as Spring Boot does: relaxed names, YAML lists, and its report of a bad value. */
final class BinderReader implements PropertyReader {
  private final Binder binder;

  BinderReader(Environment environment) {
    binder = Binder.get(environment);
  }

  @Override
  public <T> Optional<T> value(ZenProperty property, Class<T> type) {
    BindResult<T> result = binder.bind(property.key(), type);
    return result.isBound() ? Optional.of(result.get()) : Optional.empty();
  }

  @Override
  public List<String> list(ZenProperty property) {
    return binder.bind(property.key(), Bindable.listOf(String.class)).orElseGet(List::of).stream()
        .filter(StringUtils::hasText)
        .toList();
  }

  @Override
  public RuntimeException invalid(ZenProperty property, Object value, String reason) {
    return new InvalidConfigurationPropertyValueException(property.key(), value, reason);
  }
}
