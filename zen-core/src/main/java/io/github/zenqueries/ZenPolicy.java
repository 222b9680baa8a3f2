package io.github.zenqueries;

import io.github.zenqueries.internal.baseline.KnownSites;
import io.github.zenqueries.internal.capture.Subscription;
import io.github.zenqueries.internal.ranking.Report;
import io.github.zenqueries.internal.report.ExplainingPolicies;
import io.github.zenqueries.internal.verdict.AllowList;
import io.github.zenqueries.internal.verdict.BatchRules;
import io.github.zenqueries.internal.verdict.RouteMode;
import io.github.zenqueries.internal.verdict.Rules;
import io.github.zenqueries.internal.verdict.Verdict;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one application does about violations, and its record of them. Give the same policy to each
 * of the application's DataSources. Two applications in one JVM each keep their own settings and
 * records. The open bans of a thread apply to the DataSources of both.
 *
 * <pre>{@code
 * ZenPolicy policy = ZenPolicy.builder()
 *     .mode("/legacy/**", Mode.LOG)
 *     .allow("com.example.DatabaseMessageSource")
 *     .build();
 * DataSource guarded = ZenDataSource.wrap(pool, policy);
 * }</pre>
 *
 * <p>As a Spring bean, a policy is made before the first DataSource. So make its {@code @Bean}
 * method {@code static}, and mark with {@code @Lazy} any parameter that needs a DataSource.
 */
public final class ZenPolicy implements AutoCloseable {
  final Rules rules;
  final Reports reports;
  final List<QueryListener> queryListeners = new CopyOnWriteArrayList<>();
  private final @Nullable KnownSites baseline;
  private final boolean hasPatterns;
  private final RepeatsMode repeatsMode;
  final int repeatsThreshold;

  private ZenPolicy(Builder builder) {
    rules =
        new Rules(
            builder.mode,
            builder.routes.stream().sorted(RouteMode.MOST_SPECIFIC_FIRST).toList(),
            new AllowList(builder.allowed));
    hasPatterns = !builder.routes.isEmpty() || !builder.batchPaths.isEmpty();
    repeatsMode = builder.repeatsMode;
    repeatsThreshold = builder.repeatsThreshold;
    baseline = builder.baseline == null ? null : builder.baseline.sites;
    int batchSize = builder.batchEnabled ? builder.batchSize : 1;
    reports =
        new Reports(
            new BatchRules(batchSize, List.copyOf(builder.batchPaths), rules),
            builder.reportLocation == null ? null : new Report(builder.reportLocation));
  }

  /** Starts from the defaults: throw everywhere, no baseline, and the built-in allowed classes. */
  public static Builder builder() {
    return new Builder();
  }

  /** The mode for everything that no URL pattern matches. */
  public Mode mode() {
    return rules.mode();
  }

  /** The mode for a URL path within the application. */
  public Mode mode(String path) {
    return rules.modeOf(Objects.requireNonNull(path, "path"));
  }

  /** What becomes of a request's repeats. */
  public RepeatsMode repeatsMode() {
    return repeatsMode;
  }

  /** Whether a mode or batching depends on the URL path, which {@link Zen#route} must then name. */
  public boolean hasPatterns() {
    return hasPatterns;
  }

  /** Shows {@code listener} every violation from now on. Each then costs a stack walk. */
  public void addViolationListener(ViolationListener listener) {
    reports.listeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /** Shows {@code listener} every statement from now on. Each then costs a stack walk. */
  public void addQueryListener(QueryListener listener) {
    queryListeners.add(Objects.requireNonNull(listener, "listener"));
  }

  /**
   * Undoes {@link #addViolationListener}, for a listener whose life is shorter than the policy's.
   */
  public void removeViolationListener(ViolationListener listener) {
    reports.listeners.remove(listener);
  }

  /** Undoes {@link #addQueryListener}. */
  public void removeQueryListener(QueryListener listener) {
    queryListeners.remove(listener);
  }

  /** The sites met so far, most frequent first. The first 2,000 are kept. */
  public List<SiteCount> sites() {
    return reports.sites.ranked().stream().map(SiteCount::new).toList();
  }

  /**
   * For each endpoint, the merged fixes of what log mode has let through. The first 500 endpoints
   * are kept.
   */
  public Map<String, List<Fix>> fixes() {
    return reports.fixes.byEndpoint();
  }

  /** The number of violations at sites that {@link #sites()} had no room for. */
  public long dropped() {
    return reports.sites.dropped();
  }

  /** The baseline's entries that have not been met so far. */
  public List<Site> staleSites() {
    return baseline == null ? List.of() : baseline.stale();
  }

  /** Saves what the report and a recording baseline still hold, and logs the stale entries. */
  @Override
  public void close() {
    ExplainingPolicies.remove(rules);
    if (reports.report != null) {
      reports.report.save();
    }
    if (baseline != null) {
      baseline.close();
    }
  }

  /** The second step of a statement's way. A baseline that is being recorded takes the site in. */
  Verdict verdict(Execution execution, List<Site> sites) {
    boolean inBaseline =
        baseline != null
            && baseline.admits(execution.placeAndCause(), sites, execution::formerSites);
    return rules.verdict(execution::tokens, inBaseline, execution.route());
  }

  /** Whether the baseline admits a repeat. One that is being recorded takes the site in. */
  boolean admits(Site repeat) {
    return baseline != null && baseline.admits(repeat);
  }

  /** The query listeners that hear of what this thread runs: the policy's, and open captures. */
  List<QueryListener> captures() {
    return queryListeners.isEmpty() && !Subscription.anyOpen()
        ? List.of()
        : Stream.concat(
                queryListeners.stream(),
                Subscription.inForce().stream().map(Subscription::listener))
            .toList();
  }

  /** Builds a {@link ZenPolicy}. */
  public static final class Builder {
    private final List<RouteMode> routes = new ArrayList<>();
    private final List<String> allowed = new ArrayList<>();
    private final List<Predicate<String>> batchPaths = new ArrayList<>();
    private Mode mode = Mode.THROW;
    private @Nullable Baseline baseline;
    private boolean batchEnabled;
    private int batchSize = 500;
    private RepeatsMode repeatsMode = RepeatsMode.OFF;
    private int repeatsThreshold = 3;
    private @Nullable Path reportLocation;

    private Builder() {}

    /** Sets the mode for everything that no URL pattern matches. */
    public Builder mode(Mode mode) {
      this.mode = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Sets the mode for URL paths that match {@code pattern}. In it {@code *} or {@code {name}}
     * stands for any text within a segment, and {@code **} for any number of segments. Where
     * several patterns match, the one with the most literal characters wins.
     *
     * @throws IllegalArgumentException if the pattern is malformed or already has another mode
     */
    public Builder mode(String pattern, Mode mode) {
      RouteMode route = new RouteMode(pattern.strip(), Objects.requireNonNull(mode, "mode"));
      for (RouteMode other : routes) {
        if (other.contradicts(route)) {
          throw new IllegalArgumentException(
              "\"" + pattern + "\" is set both to " + name(other.mode()) + " and to " + name(mode));
        }
      }
      routes.add(route);
      return this;
    }

    private static String name(Mode mode) {
      return mode.name().toLowerCase(Locale.ROOT);
    }

    /**
     * Lets through the SQL that a class, or any class in or below a package, runs inside a ban.
     * With {@code com.example.Lookups#banner}, only the methods of that name may query.
     *
     * @throws IllegalArgumentException if this is no name of a method, class or package
     */
    public Builder allow(String classOrPackage) {
      allowed.add(AllowList.checked(classOrPackage));
      return this;
    }

    /** Lets the sites in {@code baseline} through, in any mode. */
    public Builder baseline(Baseline baseline) {
      this.baseline = Objects.requireNonNull(baseline, "baseline");
      return this;
    }

    /**
     * Sets whether a Hibernate lazy load that log mode or the baseline lets through also loads the
     * same association for the other entities of its session. An association's first load in a
     * request runs alone, and each statement that runs is reported. Off by default.
     *
     * <p>The second load serves 32 owners, beginning with those that follow the row being read.
     * What a batch brings is loaded, so code that asks what is loaded, such as Jackson's Hibernate
     * module, sees it. Loads in explain mode, in an escape hatch or outside a ban are never
     * batched.
     */
    public Builder batchEnabled(boolean enabled) {
      this.batchEnabled = enabled;
      return this;
    }

    /**
     * Sets the most owners that one {@linkplain #batchEnabled batch} serves. The default is 500.
     *
     * @throws IllegalArgumentException if it is less than one
     */
    public Builder batchSize(int size) {
      if (size < 1) {
        throw new IllegalArgumentException("The batch size must be at least 1, but is " + size);
      }
      this.batchSize = size;
      return this;
    }

    /**
     * Limits {@linkplain #batchEnabled batching} to the URL paths that match this pattern or
     * another given here. The patterns are those of {@link #mode(String, Mode)}.
     *
     * @throws IllegalArgumentException if the pattern is malformed
     */
    public Builder batchPath(String pattern) {
      batchPaths.add(new RouteMode(pattern.strip(), Mode.LOG)::matches);
      return this;
    }

    /**
     * Sets whether each request is watched for N+1s, wherever they run. Off by default. Without
     * Spring, a request is the scope of {@link Zen#route}, with the tasks that it has wrapped.
     */
    public Builder repeatsMode(RepeatsMode mode) {
      this.repeatsMode = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Sets how many executions make a repeat. The default is 3. With 2, each select of a request
     * costs a stack walk.
     *
     * @throws IllegalArgumentException if it is less than two
     */
    public Builder repeatsThreshold(int executions) {
      if (executions < 2) {
        throw new IllegalArgumentException(
            "The threshold of repeats must be at least 2, but is " + executions);
      }
      this.repeatsThreshold = executions;
      return this;
    }

    /**
     * Writes one HTML page to {@code file}, which ranks endpoints by the statements that their
     * fixes would save. The policies and JVMs of one run add to it, and the next run empties it. It
     * is saved a second after a violation, on {@link ZenPolicy#close()}, and when the JVM exits.
     */
    public Builder reportLocation(Path file) {
      this.reportLocation = Objects.requireNonNull(file, "file");
      return this;
    }

    /**
     * Later changes to this builder do not reach the policy.
     *
     * @throws java.io.UncheckedIOException if the {@linkplain #reportLocation report} cannot be
     *     written, or its file holds something else
     */
    public ZenPolicy build() {
      ZenPolicy policy = new ZenPolicy(this);
      if (mode == Mode.EXPLAIN || routes.stream().anyMatch(route -> route.mode() == Mode.EXPLAIN)) {
        ExplainingPolicies.add(policy.rules);
      }
      return policy;
    }
  }
}
