package io.github.zenqueries.internal.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** A file that several JVMs read and rewrite. Their lock is a file beside it, ending in .lock. */
public final class SharedFile {
  /** Reads the file, and may {@link #replace} it. */
  public interface Update<T> {
    T apply(Path real) throws IOException;
  }

  private SharedFile() {}

  /** Makes the directory of an absolute path, and runs the update while no other one runs. */
  public static <T> T locked(Path file, Update<T> update) throws IOException {
    Path directory = Files.createDirectories(Objects.requireNonNull(file.getParent())).toRealPath();
    Path real = Files.exists(file) ? file.toRealPath() : directory.resolve(file.getFileName());
    // A file lock excludes other processes only. The interned name excludes other class loaders.
    synchronized (("zen-queries:" + real).intern()) {
      try (FileChannel lockFile =
              FileChannel.open(
                  sibling(real, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          FileLock lock = lockFile.lock()) {
        return update.apply(real);
      }
    }
  }

  /** Replaces the file in one step, so that neither a reader nor a kill meets half of it. */
  public static void replace(Path file, byte[] bytes) throws IOException {
    Path draft = sibling(file, ".tmp");
    Files.deleteIfExists(draft);
    Files.write(
        draft,
        bytes,
        StandardOpenOption.CREATE_NEW,
        StandardOpenOption.WRITE,
        StandardOpenOption.SYNC);
    if (Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path sibling(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }
}
