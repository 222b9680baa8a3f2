package io.github.zenqueries.internal.ranking;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.internal.file.SharedFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The report on disk. Each change reads it afresh under a lock, so no writer undoes another. */
final class ReportFile {
  private final Path file;
  private final Run run = new Run();

  ReportFile(Path file) {
    this.file = file.toAbsolutePath().normalize();
  }

  /** Joins the run that the file belongs to, or empties the file if that run is over. */
  void open() {
    try {
      Header.read(file); // so that no lock file is left beside a file that is not ours
    } catch (IOException e) {
      throw failure(e);
    }
    update(found -> found.owners().stream().anyMatch(run::goesOn) ? found : Contents.EMPTY);
  }

  void add(List<Finding> findings, long unlisted) {
    update(found -> found.plus(findings, unlisted));
  }

  private void update(UnaryOperator<Contents> change) {
    try {
      SharedFile.locked(
          file,
          real -> {
            Contents contents = owned(change.apply(Header.read(real)));
            String html =
                Header.of(contents)
                    + ReportHtml.of(contents, ZonedDateTime.now(ZoneId.systemDefault()));
            SharedFile.replace(real, html.getBytes(UTF_8));
            return contents;
          });
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private Contents owned(Contents contents) {
    List<String> owners =
        Stream.concat(contents.owners().stream().filter(run::goesOn), Stream.of(run.owner()))
            .distinct()
            .toList();
    return new Contents(owners, contents.findings(), contents.unlisted());
  }

  /** A subclass says what is wrong by its name, as {@code AccessDeniedException} does. */
  private UncheckedIOException failure(IOException e) {
    Object reason = e.getClass() == IOException.class ? e.getMessage() : e;
    return new UncheckedIOException("Cannot write the report " + file + ": " + reason, e);
  }
}
