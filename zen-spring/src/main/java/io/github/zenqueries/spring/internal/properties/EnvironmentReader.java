package io.github.zenqueries.spring.internal.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** Reads without Spring Boot: names as the {@link Environment} resolves them. */
record EnvironmentReader(Environment environment) implements PropertyReader {
  @Override
  public <T> Optional<T> value(ZenProperty property, Class<T> type) {
    return Optional.ofNullable(text(property.key()))
        .map(String::strip)
        .map(text -> convert(property, text, type));
  }

  private @Nullable String text(String key) {
    try {
      return environment.getProperty(key);
    } catch (IllegalArgumentException unresolvable) {
      throw new IllegalArgumentException(
          "Property " + key + " is invalid: " + unresolvable.getMessage(), unresolvable);
    }
  }

  private <T> @Nullable T convert(ZenProperty property, String text, Class<T> type) {
    try {
      return DefaultConversionService.getSharedInstance()
          .convert(type.isEnum() ? text.toUpperCase(Locale.ROOT) : text, type);
    } catch (ConversionException e) {
      String expected =
          type.isEnum()
              ? "one of " + Arrays.toString(type.getEnumConstants())
              : "of type " + type.getSimpleName();
      throw invalid(property, text, "It must be " + expected.toLowerCase(Locale.ROOT));
    }
  }

  @Override
  public List<String> list(ZenProperty property) {
    String key = property.key();
    List<String> values =
        new ArrayList<>(List.of(StringUtils.tokenizeToStringArray(text(key), ",")));
    for (int i = 0; environment.containsProperty(key + "[" + i + "]"); i++) {
      values.add(Objects.requireNonNull(text(key + "[" + i + "]")));
    }
    return values.stream().filter(StringUtils::hasText).toList();
  }

  @Override
  public RuntimeException invalid(ZenProperty property, Object value, String reason) {
    return new IllegalArgumentException(
        "Property " + property.key() + " with value '" + value + "' is invalid: " + reason);
  }
}
