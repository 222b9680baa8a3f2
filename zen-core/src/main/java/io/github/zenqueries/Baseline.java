package io.github.zenqueries;

import io.github.zenqueries.internal.baseline.BaselineFile;
import io.github.zenqueries.internal.baseline.BaselineRecorder;
import io.github.zenqueries.internal.log.Log;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The known violations of an application, from a text file kept in version control. Listed sites
 * pass, so a ban refuses only what is new.
 *
 * <pre>
 * zen-queries baseline 1
 * # Goes away with the new menu.
 * menu.html -&gt; Pizza.toppings
 * </pre>
 *
 * <p>A file may hold up to 4 MiB. Every way of opening one throws {@link IllegalArgumentException},
 * naming the file and line, if it is malformed, and {@link UncheckedIOException} if it cannot be
 * read.
 */
public final class Baseline {
  private final String name;
  private final Set<Site> listed = ConcurrentHashMap.newKeySet();
  private final Set<Site> unmet = ConcurrentHashMap.newKeySet();
  private final @Nullable BaselineRecorder recorder;

  private Baseline(String name, BaselineFile file, @Nullable BaselineRecorder recorder) {
    this.name = name;
    this.recorder = recorder;
    listed.addAll(file.sites());
    unmet.addAll(listed);
  }

  /** Reads a file that must exist. */
  public static Baseline read(Path file) {
    return new Baseline(file.toString(), BaselineFile.read(file), null);
  }

  /**
   * Reads a stream, which the caller closes.
   *
   * @param name what error messages call it
   */
  public static Baseline read(InputStream in, String name) {
    return new Baseline(name, BaselineFile.read(in, name), null);
  }

  /**
   * Reads a file, creating it if need be, and adds each new site to it instead of refusing the
   * query. The file is complete once {@link ZenPolicy#close()} returns. Several processes may
   * record to one file.
   */
  public static Baseline record(Path file) {
    BaselineRecorder recorder = new BaselineRecorder(file);
    Baseline baseline = new Baseline(file.toString(), recorder.open(), recorder);
    Log.warn("Recording to " + file + ": violations are added to the baseline, not refused");
    return baseline;
  }

  /** Whether the site is listed, or has just been recorded. One of its alternatives is enough. */
  boolean admits(Site site) {
    List<Site> alternatives = site.alternatives();
    if (alternatives.stream().anyMatch(listed::contains)) {
      alternatives.forEach(unmet::remove);
      return true;
    }
    if (recorder != null && recorder.add(alternatives)) {
      listed.addAll(alternatives);
      return true;
    }
    return false;
  }

  List<Site> stale() {
    return unmet.stream().sorted().toList();
  }

  void close() {
    if (recorder != null) {
      recorder.close();
    }
    if (!unmet.isEmpty()) {
      Log.info(
          "Stale entries in "
              + name
              + ", never met in this run: "
              + unmet.size()
              + stale().stream().limit(100).map(site -> "\n  " + site).collect(Collectors.joining())
              + (unmet.size() > 100 ? "\n  ..." : ""));
    }
  }
}
