package io.github.zenqueries.spring.internal.properties;

import org.jspecify.annotations.Nullable;

/**
 * Every {@code zen.*} property. To add one:
 *
 * <ol>
 *   <li>Add a constant here.
 *   <li>Describe it for IDEs in {@code META-INF/spring-configuration-metadata.json}. A test fails
 *       until the two agree.
 *   <li>Use it: in {@link ConfiguredPolicy} if it sets something on the {@code ZenPolicy}, in a
 *       {@code @When} if it switches a bean on, or else through {@link PropertyReader}.
 * </ol>
 */
public enum ZenProperty {
  ENABLED("zen.enabled", true),
  VIEWS("zen.views.enabled", true),
  JSON("zen.json.enabled", true),
  ERROR_PAGE("zen.error-page.enabled", false),
  EXCLUDED_DATASOURCES("zen.datasources.exclude"),
  MODE("zen.mode"),
  LOG_PATHS("zen.log-paths"),
  THROW_PATHS("zen.throw-paths"),
  EXPLAIN_PATHS("zen.explain-paths"),
  ALLOW("zen.allow"),
  BATCH("zen.batch.enabled", false),
  BATCH_SIZE("zen.batch.size"),
  BATCH_PATHS("zen.batch.paths"),
  REPEATS_MODE("zen.repeats.mode"),
  REPEATS_THRESHOLD("zen.repeats.threshold"),
  REPORT_LOCATION("zen.report.location"),
  BASELINE_LOCATION("zen.baseline.location"),
  BASELINE_RECORD("zen.baseline.record", false);

  private final String key;
  private final @Nullable Boolean onByDefault;

  /** A list or a value. While it is not set, the default of what it configures applies. */
  ZenProperty(String key) {
    this(key, null);
  }

  /** A switch: a property that is true or false. */
  ZenProperty(String key, @Nullable Boolean onByDefault) {
    this.key = key;
    this.onByDefault = onByDefault;
  }

  /** The name that users write, such as {@code zen.log-paths}. */
  public String key() {
    return key;
  }

  public boolean isSwitch() {
    return onByDefault != null;
  }

  public boolean isOnByDefault() {
    return Boolean.TRUE.equals(onByDefault);
  }
}
