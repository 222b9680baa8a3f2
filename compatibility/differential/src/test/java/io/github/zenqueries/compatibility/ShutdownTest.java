package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spring Boot takes its logging apart before it closes beans. */
class ShutdownTest {
  @Test
  void staleEntriesReachTheApplicationsLogOnSigterm(@TempDir Path folder) throws Exception {
    Path baseline = folder.resolve("baseline.txt");
    Files.writeString(baseline, "zen-queries baseline 1\ngone.html -> Book.author\n");
    try (Jvm shop =
        new Jvm(
            "sigterm",
            new ClassPaths().shopWith(List.of("zen-spring")),
            "-Dprobe.runs=eager",
            "-Dprobe.stay=true",
            "example.probe.Probe",
            "--zen.baseline.location=" + baseline,
            "--zen.baseline.record=true")) {
      shop.terminateAfter("DONE eager");
      assertThat(shop.output())
          .containsOnlyOnce("INFO io.github.zenqueries Stale entries")
          .contains("gone.html -> Book.author");
      assertThat(baseline).content().contains("books.html -> Book.author");
    }
  }
}
