package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.RepeatsMode;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report, without Spring. */
@Timeout(180)
class ReportTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void locate() {
    file = folder.resolve("new/report.html");
  }

  private static ZenPolicy.Builder logging(Path file) {
    return ZenPolicy.builder().mode(Mode.LOG).reportLocation(file);
  }

  private static void render(ZenPolicy policy, String page, int statements) throws SQLException {
    new Page(page, 7, "${" + page + "}").render(() -> lookUp(policy, statements));
  }

  private static void lookUp(ZenPolicy policy, int times) throws SQLException {
    DataSource guarded = ZenDataSource.wrap(Sql.h2(), policy);
    try (Connection connection = guarded.getConnection();
        PreparedStatement select =
            connection.prepareStatement("select 'planted', cast(? as int)")) {
      for (int i = 0; i < times; i++) {
        select.setInt(1, i);
        select.execute();
      }
    }
  }

  /** Each endpoint in the page's order, with its bar and what it would save. */
  private List<String> ranking() throws IOException {
    return Pattern.compile("<summary><code>(.*?)</code>.*width:(\\d+%).*<b>(.*?)</b>")
        .matcher(Files.readString(file))
        .results()
        .map(row -> row.group(1) + " " + row.group(2) + " " + row.group(3))
        .toList();
  }

  @Test
  void ranksByWhatTheWorstRequestWouldSave() throws Exception {
    try (ZenPolicy policy = logging(file).build()) {
      for (int request = 0; request < 10; request++) {
        render(policy, "often.html", 6);
      }
      render(policy, "long.html", 21);
      render(policy, "long.html", 2);
      render(policy, "single.html", 1);
    }
    assertThat(ranking())
        .containsExactly("long.html 100% 20", "often.html 25% 5", "single.html 0% 0");
    assertThat(file)
        .content()
        .contains("long.html:7", "query by example.ReportTest.lookUp", "select '...'")
        .contains("21 in one request, 1 after the fix; 23 in this run")
        .doesNotContain("planted");
  }

  @Test
  void holdsRepeatsRefusalsAndWhatTheBaselineAdmits() throws Exception {
    Path baseline = folder.resolve("baseline.txt");
    Files.writeString(baseline, "zen-queries baseline 1\nold.html -> example.ReportTest.lookUp\n");
    try (ZenPolicy policy =
        ZenPolicy.builder()
            .baseline(Baseline.read(baseline))
            .repeatsMode(RepeatsMode.LOG)
            .reportLocation(file)
            .build()) {
      render(policy, "old.html", 4);
      new Page("new.html").refuse(() -> lookUp(policy, 4));
      try (Scope request = Zen.route("/planted")) {
        lookUp(policy, 9);
      }
    }
    assertThat(Files.readString(file).split("<details", -1))
        .satisfiesExactly(
            top -> assertThat(top).doesNotContain("planted"),
            repeat -> assertThat(repeat).contains(">repeat<", ">logged<", "9 times"),
            old -> assertThat(old).contains("old.html", ">in the baseline<", "4 times"),
            refused -> assertThat(refused).contains(">refused<").doesNotContain("baseline"));
  }

  @Test
  void usersTextStaysTextThroughAnotherWriter() throws Exception {
    try (ZenPolicy first = logging(file).build()) {
      render(first, "--><script>寿司 %s &amp; +", 2);
    }
    logging(file).build().close();
    assertThat(ranking()).containsExactly("--%3E&lt;script&gt;寿司 %s &amp;amp; + 100% 1");
    assertThat(file).content().doesNotContain("<script").containsOnlyOnce("-->");
  }

  @Test
  void isSavedWhileThePolicyIsOpen() throws Exception {
    try (ZenPolicy policy = logging(file).build()) {
      assertThat(file).content().contains("Nothing found");
      for (int pages = 1; pages <= 2; pages++) {
        render(policy, pages + ".html", 2);
        while (ranking().size() < pages) {
          Thread.sleep(50);
        }
      }
    }
    assertThat(file).content().contains("2 in this run").doesNotContain("4 in this run");
  }

  @Test
  void isBoundedAndSaysWhatItLeavesOut() throws Exception {
    try (ZenPolicy first = logging(file).build();
        ZenPolicy second = logging(file).build()) {
      for (int page = 0; page < 2_003; page++) {
        render(second, page + ".html", 1);
      }
      second.close();
      render(first, "late.html", 4);
    }
    assertThat(ranking()).hasSize(2_000);
    assertThat(file).content().contains("Not listed: 7 statements");
  }

  @Test
  void refusesALocationThatItMustNotOrCannotWrite() throws Exception {
    Path index = Files.writeString(folder.resolve("index.html"), "<!DOCTYPE html>mine");
    assertThatThrownBy(logging(index)::build)
        .hasMessageContaining("index.html: the file is not a zen-queries report");
    assertThatThrownBy(logging(folder)::build).hasMessageContaining("no regular file");
    assertThatThrownBy(logging(index.resolve("report.html"))::build)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageStartingWith("Cannot write the report");
    assertThat(index).hasContent("<!DOCTYPE html>mine");
    assertThat(folder.toFile().list()).containsExactly("index.html");
  }

  @Test
  void aSaveThatFailsLosesNothingAndOverwritesNothing() throws Exception {
    try (LogLines log = new LogLines();
        ZenPolicy policy = logging(file).build()) {
      Files.writeString(file, "mine");
      render(policy, "menu.html", 3);
      policy.close();
      assertThat(file).hasContent("mine");
      assertThat(log.lines).anyMatch(line -> line.startsWith("Cannot write the report"));
      Files.delete(file);
    }
    assertThat(ranking()).containsExactly("menu.html 100% 2");
  }

  @Test
  void aDamagedReportIsReplaced() throws Exception {
    try (ZenPolicy policy = logging(file).build()) {
      render(policy, "menu.html", 3);
    }
    Files.writeString(file, Files.readString(file).substring(0, 100));
    logging(file).build().close();
    assertThat(file).content().contains("Nothing found");
  }

  /** Renders each page twice, and exits without closing its policy. */
  static final class Application {
    private Application() {}

    public static void main(String[] arguments) throws Exception {
      if (Boolean.getBoolean("like.a.fork")) {
        System.setProperty("sun.java.command", "target/surefire/surefirebooter-1.jar");
      }
      ZenPolicy policy = logging(Path.of(arguments[0])).build();
      for (String page : List.of(arguments).subList(1, arguments.length)) {
        render(policy, page, 2);
      }
    }
  }

  /** Its owner is this test's JVM, as Maven is that of a fork. */
  private static final String LIKE_A_FORK = "-Dlike.a.fork=true";

  private Process start(String option, String... pages) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(option, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Application.class.getName(), file.toString()));
    command.addAll(List.of(pages));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("ZEN_REPORT_RUN");
    return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  private void run(String option, String... pages) throws Exception {
    assertThat(start(option, pages).waitFor()).isZero();
  }

  @Test
  void aJvmSavesAtExitAndTheNextOneStartsAfresh() throws Exception {
    run("-ea", "menu.html");
    assertThat(ranking()).containsExactly("menu.html 100% 1");
    run("-ea");
    assertThat(file).content().contains("Nothing found").doesNotContain("menu.html");
  }

  @Test
  void theJvmsOfANamedRunAddUp() throws Exception {
    run("-Dzen.report.run=1", "old.html");
    run("-Dzen.report.run=2", "a.html");
    run("-Dzen.report.run=2", "b.html");
    assertThat(ranking()).containsExactly("a.html 100% 1", "b.html 100% 1");
  }

  @Test
  void theForksOfOneBuildAddUp() throws Exception {
    run(LIKE_A_FORK, "a.html");
    run(LIKE_A_FORK, "b.html");
    assertThat(ranking()).containsExactly("a.html 100% 1", "b.html 100% 1");
  }

  @Test
  void jvmsThatRunAtOnceLoseNothing() throws Exception {
    try (ZenPolicy policy = logging(file).build()) {
      List<Process> others = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        others.add(start("-ea", "shared.html", i + ".html"));
      }
      render(policy, "shared.html", 2);
      for (Process other : others) {
        assertThat(other.waitFor()).isZero();
      }
    }
    assertThat(ranking()).hasSize(4);
    assertThat(file).content().contains("8 in this run");
  }
}
