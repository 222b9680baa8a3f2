package io.github.zenqueries.spring.internal.boot;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Reads the {@code zen.*} properties. A bad value fails with the property's name. */
final class ZenProperties {
  static final String ENABLED = "zen.enabled";
  static final String VIEWS = "zen.views.enabled";
  static final String JSON = "zen.json.enabled";
  static final String ERROR_PAGE = "zen.error-page.enabled";
  private static final String LOCATION = "zen.baseline.location";
  private static final String RECORD = "zen.baseline.record";

  private static final Map<String, Boolean> SWITCHES =
      Map.of(ENABLED, true, VIEWS, true, JSON, true, ERROR_PAGE, false, RECORD, false);

  private final Binder binder;

  ZenProperties(Environment environment) {
    binder = Binder.get(environment);
  }

  boolean isOn(String property) {
    return binder
        .bind(property, Boolean.class)
        .orElseGet(() -> SWITCHES.getOrDefault(property, false));
  }

  ZenPolicy policy(ResourceLoader resources) {
    SWITCHES.keySet().forEach(this::isOn); // a bad value fails even where the switch has no use
    ZenPolicy.Builder policy = ZenPolicy.builder();
    binder.bind("zen.mode", Mode.class).ifBound(policy::mode);
    each("zen.log-paths", pattern -> policy.mode(pattern, Mode.LOG));
    each("zen.throw-paths", pattern -> policy.mode(pattern, Mode.THROW));
    each("zen.allow", policy::allow);
    String location = binder.bind(LOCATION, String.class).orElseGet(() -> "").strip();
    if (!location.isEmpty()) {
      apply(LOCATION, location, value -> policy.baseline(baseline(value, resources)));
    } else if (isOn(RECORD)) {
      throw new InvalidConfigurationPropertyValueException(
          RECORD, true, "Recording needs " + LOCATION);
    }
    return policy.build();
  }

  private Baseline baseline(String location, ResourceLoader resources) {
    Resource resource =
        ResourceUtils.isUrl(location)
            ? resources.getResource(location)
            : new FileSystemResource(location);
    try {
      if (isOn(RECORD)) {
        if (resource instanceof ClassPathResource || !resource.isFile()) {
          throw new IllegalArgumentException(
              "Recording needs a file, such as file:src/main/resources/zen-baseline.txt");
        }
        return Baseline.record(resource.getFile().toPath());
      }
      if (!resource.exists()) {
        throw new IllegalArgumentException(
            "The baseline "
                + location
                + " does not exist. Record it with "
                + RECORD
                + "=true, or correct its location.");
      }
      try (InputStream in = resource.getInputStream()) {
        return Baseline.read(in, location);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot read the baseline " + location + ": " + e.getMessage(), e);
    }
  }

  private void each(String property, Consumer<String> use) {
    binder
        .bind(property, Bindable.listOf(String.class))
        .ifBound(
            values ->
                values.stream()
                    .filter(StringUtils::hasText)
                    .forEach(value -> apply(property, value, use)));
  }

  private static void apply(String property, String value, Consumer<String> use) {
    try {
      use.accept(value);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw new InvalidConfigurationPropertyValueException(property, value, e.getMessage());
    }
  }
}
