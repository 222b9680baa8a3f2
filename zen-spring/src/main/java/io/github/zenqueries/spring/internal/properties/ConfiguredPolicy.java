package io.github.zenqueries.spring.internal.properties;

import static io.github.zenqueries.spring.internal.properties.ZenProperty.ALLOW;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.BASELINE_LOCATION;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.BASELINE_RECORD;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.BATCH;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.BATCH_PATHS;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.BATCH_SIZE;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.EXPLAIN_PATHS;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.LOG_PATHS;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.MODE;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.REPEATS_MODE;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.REPEATS_THRESHOLD;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.REPORT_LOCATION;
import static io.github.zenqueries.spring.internal.properties.ZenProperty.THROW_PATHS;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.ZenPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ResourceUtils;

/** Builds the {@link ZenPolicy} bean from the properties, for an application that declares none. */
public final class ConfiguredPolicy {
  private final PropertyReader properties;

  public ConfiguredPolicy(PropertyReader properties) {
    this.properties = properties;
  }

  public ZenPolicy build(ResourceLoader resources) {
    // A bad value fails even where nothing reads the switch, as zen.views.enabled without MVC.
    Stream.of(ZenProperty.values()).filter(ZenProperty::isSwitch).forEach(properties::isOn);

    ZenPolicy.Builder policy = ZenPolicy.builder();
    ifSet(MODE, Mode.class, policy::mode);
    forEach(LOG_PATHS, pattern -> policy.mode(pattern, Mode.LOG));
    forEach(THROW_PATHS, pattern -> policy.mode(pattern, Mode.THROW));
    forEach(EXPLAIN_PATHS, pattern -> policy.mode(pattern, Mode.EXPLAIN));
    forEach(ALLOW, policy::allow);
    policy.batchEnabled(properties.isOn(BATCH));
    ifSet(BATCH_SIZE, Integer.class, policy::batchSize);
    forEach(BATCH_PATHS, policy::batchPath);

    ifSet(REPEATS_MODE, RepeatsMode.class, policy::repeatsMode);
    ifSet(REPEATS_THRESHOLD, Integer.class, policy::repeatsThreshold);
    String location = properties.value(BASELINE_LOCATION, String.class).orElse("").strip();
    if (!location.isEmpty()) {
      apply(BASELINE_LOCATION, location, value -> policy.baseline(baseline(value, resources)));
    } else if (properties.isOn(BASELINE_RECORD)) {
      throw properties.invalid(BASELINE_RECORD, true, "Recording needs " + BASELINE_LOCATION.key());
    }
    String report = properties.value(REPORT_LOCATION, String.class).orElse("").strip();
    if (!report.isEmpty()) {
      apply(REPORT_LOCATION, report, value -> policy.reportLocation(reportFile(value)));
    }
    try {
      return policy.build();
    } catch (UncheckedIOException unwritable) {
      throw properties.invalid(REPORT_LOCATION, report, String.valueOf(unwritable.getMessage()));
    }
  }

  private static Path reportFile(String location) {
    if (!ResourceUtils.isUrl(location)) {
      return Path.of(location);
    }
    String needsFile = "The report needs a file, such as target/zen-report.html";
    if (!location.startsWith(ResourceUtils.FILE_URL_PREFIX)) {
      throw new IllegalArgumentException(needsFile);
    }
    try {
      return ResourceUtils.getFile(location).toPath();
    } catch (IOException e) {
      throw new IllegalArgumentException(needsFile, e);
    }
  }

  private Baseline baseline(String location, ResourceLoader resources) {
    Resource resource =
        ResourceUtils.isUrl(location)
            ? resources.getResource(location)
            : new FileSystemResource(location);
    try {
      if (properties.isOn(BASELINE_RECORD)) {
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
                + BASELINE_RECORD.key()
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

  private <T> void ifSet(ZenProperty property, Class<T> type, Consumer<T> setter) {
    properties.value(property, type).ifPresent(value -> apply(property, value, setter));
  }

  private void forEach(ZenProperty property, Consumer<String> setter) {
    properties.list(property).forEach(value -> apply(property, value, setter));
  }

  /**
   * If the setter rejects the value, as it does a batch size of 0, the error names the property.
   */
  private <T> void apply(ZenProperty property, T value, Consumer<T> setter) {
    try {
      setter.accept(value);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw properties.invalid(property, String.valueOf(value), String.valueOf(e.getMessage()));
    }
  }
}
