package io.github.zenqueries;

import io.github.zenqueries.internal.baseline.BaselineFile;
import io.github.zenqueries.internal.baseline.BaselineRecorder;
import io.github.zenqueries.internal.baseline.KnownSites;
import io.github.zenqueries.internal.log.Log;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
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
  final KnownSites sites;

  private Baseline(String name, BaselineFile file, @Nullable BaselineRecorder recorder) {
    sites = new KnownSites(name, file, recorder);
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
}
