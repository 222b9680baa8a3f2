package io.github.zenqueries.spring.internal.properties;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** Reads the {@code zen.*} properties. A bad value fails with the property's name. */
public final class ZenProperties {
  public static final String ENABLED = "zen.enabled";
  public static final String VIEWS = "zen.views.enabled";
  public static final String JSON = "zen.json.enabled";
  public static final String ERROR_PAGE = "zen.error-page.enabled";
  private static final String LOG_PATHS = "zen.log-paths";
  private static final String THROW_PATHS = "zen.throw-paths";
  private static final String EXPLAIN_PATHS = "zen.explain-paths";
  private static final String LOCATION = "zen.baseline.location";
  private static final String BATCH_SIZE = "zen.batch.size";
  private static final String RECORD = "zen.baseline.record";

  private static final Map<String, Boolean> SWITCHES =
      Map.of(ENABLED, true, VIEWS, true, JSON, true, ERROR_PAGE, false, RECORD, false);

  private static final boolean BOOT =
      ClassUtils.isPresent(
          "org.springframework.boot.context.properties.bind.Binder",
          ZenProperties.class.getClassLoader());

  private final PropertyReader reader;

  public ZenProperties(Environment environment) {
    reader = BOOT ? new BinderReader(environment) : new EnvironmentReader(environment);
  }

  public boolean isOn(String property) {
    return reader
        .value(property, Boolean.class)
        .orElseGet(() -> SWITCHES.getOrDefault(property, false));
  }

  public List<String> list(String property) {
    return reader.list(property).stream().filter(StringUtils::hasText).toList();
  }

  public ZenPolicy policy(ResourceLoader resources) {
    SWITCHES.keySet().forEach(this::isOn); // a bad value fails even where the switch has no use
    ZenPolicy.Builder policy = ZenPolicy.builder();
    reader.value("zen.mode", Mode.class).ifPresent(policy::mode);
    each(LOG_PATHS, pattern -> policy.mode(pattern, Mode.LOG));
    each(THROW_PATHS, pattern -> policy.mode(pattern, Mode.THROW));
    each(EXPLAIN_PATHS, pattern -> policy.mode(pattern, Mode.EXPLAIN));
    each("zen.allow", policy::allow);
    policy.batchEnabled(isOn("zen.batch.enabled"));
    reader
        .value(BATCH_SIZE, Integer.class)
        .ifPresent(size -> apply(BATCH_SIZE, size.toString(), text -> policy.batchSize(size)));
    each("zen.batch.paths", policy::batchPath);
    String location = reader.value(LOCATION, String.class).orElse("").strip();
    if (!location.isEmpty()) {
      apply(LOCATION, location, value -> policy.baseline(baseline(value, resources)));
    } else if (isOn(RECORD)) {
      throw reader.invalid(RECORD, true, "Recording needs " + LOCATION);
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
    list(property).forEach(value -> apply(property, value, use));
  }

  private void apply(String property, String value, Consumer<String> use) {
    try {
      use.accept(value);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw reader.invalid(property, value, String.valueOf(e.getMessage()));
    }
  }
}
