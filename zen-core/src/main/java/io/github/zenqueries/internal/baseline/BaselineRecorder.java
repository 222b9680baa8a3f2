package io.github.zenqueries.internal.baseline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Site;
import io.github.zenqueries.internal.file.SharedFile;
import io.github.zenqueries.internal.log.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes the sites that {@link KnownSites} meets while a baseline is being recorded. Each save
 * takes a lock, reads the file afresh and replaces it in one step, so neither another recorder nor
 * a kill can lose what is there.
 */
public final class BaselineRecorder {
  /** A save rewrites the file. So the first 200 additions are each saved, and then every 200th. */
  private static final int GROUP = 200;

  private final Path file;
  private final Set<Site> unsaved = new HashSet<>();
  private long recorded;
  private long size;
  private boolean full;
  private boolean closed;

  public BaselineRecorder(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  /** Fails now, not at the first violation, if the file cannot be read or written. */
  public synchronized BaselineFile open() {
    return save();
  }

  /** Adds the sites of one statement. Returns false if they would take the file past 4 MiB. */
  public synchronized boolean add(List<Site> sites) {
    long bytes = sites.stream().mapToLong(site -> site.toString().getBytes(UTF_8).length + 2).sum();
    if (size + bytes > BaselineFile.MAX_BYTES) {
      if (!full) {
        Log.warn("The baseline " + file + " has reached 4 MiB; further sites are not recorded");
      }
      full = true;
      return false;
    }
    size += bytes;
    unsaved.addAll(sites);
    if (++recorded <= GROUP || recorded % GROUP == 0 || closed) {
      try {
        save();
      } catch (UncheckedIOException | IllegalArgumentException e) {
        Log.warn("Could not save the baseline; it is tried again at the next site and on close", e);
      }
    }
    return true;
  }

  public synchronized void close() {
    closed = true;
    if (!unsaved.isEmpty()) {
      save();
    }
  }

  private BaselineFile save() {
    try {
      return SharedFile.locked(file, this::merge);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the baseline " + file + ": " + e, e);
    }
  }

  private BaselineFile merge(Path real) throws IOException {
    boolean exists = Files.exists(real);
    BaselineFile content = exists ? BaselineFile.read(real) : new BaselineFile();
    boolean changed = !exists || !content.sites().containsAll(unsaved);
    content.addAll(unsaved);
    byte[] bytes = content.toBytes();
    if (bytes.length > BaselineFile.MAX_BYTES) {
      throw new IOException("it would grow past 4 MiB");
    }
    if (changed) {
      SharedFile.replace(real, bytes);
    }
    size = bytes.length;
    unsaved.clear();
    return content;
  }
}
