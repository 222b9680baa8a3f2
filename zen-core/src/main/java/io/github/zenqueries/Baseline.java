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
 *
 * <p>UTF-8 and UTF-16, a byte-order mark, CRLF, blank lines and stray spaces all read the same. A
 * merge-conflict marker or a newer format counts as malformed.
 *
 * <h2>When a clue is missing</h2>
 *
 * <p>Production may know less about a statement than the run that recorded it. An entry with the
 * same cause then admits it, with one warning for each kind of gap. A site whose clues are all
 * there must be in the file.
 *
 * <ul>
 *   <li>Without a JSP's source map, an entry for any JSP or included file admits it. Precompile
 *       with source maps, into the package {@code org.apache.jsp}.
 *   <li>Without a JSP's source, whose expression chooses between associations, an entry for any
 *       association that may be loading admits it. Deploy the JSP files.
 *   <li>Without the JSON path, an entry for any path of that endpoint admits it. Use the same
 *       mapper for recording and in production.
 *   <li>Without the method around a lambda, which Eclipse's compiler leaves out, an entry for any
 *       method of that class admits it. With another number for a lambda, as in Kotlin's {@code
 *       list$lambda$0}, one for any lambda of that method does. Record from the build that you
 *       deploy.
 * </ul>
 *
 * <p>The last holds whichever compiler recorded. The others do not hold in reverse, so record with
 * source maps and JSON paths. An entry such as {@code /????.jsp}, which older files have for a
 * non-Latin name, admits every page whose name has that shape.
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
   *
   * <p>Each save takes a lock on a {@code .lock} file beside the baseline, and replaces the
   * baseline in one step, so a kill loses nothing that was saved. The first 200 sites are saved one
   * by one, and the rest in groups of 200.
   */
  public static Baseline record(Path file) {
    BaselineRecorder recorder = new BaselineRecorder(file);
    Baseline baseline = new Baseline(file.toString(), recorder.open(), recorder);
    Log.warn("Recording to " + file + ": violations are added to the baseline, not refused");
    return baseline;
  }
}
