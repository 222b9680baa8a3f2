package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Site;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final String HEADER = "zen-queries baseline 1\n";
  private static final String MENU = "menu.html -> example.Sql.run\n";

  @TempDir Path directory;

  private Path file(String content) throws IOException {
    return Files.writeString(directory.resolve("baseline.txt"), content);
  }

  private static ZenPolicy policy(Baseline baseline) {
    return ZenPolicy.builder().baseline(baseline).build();
  }

  private static void query(ZenPolicy policy, Page page) throws SQLException {
    page.render(() -> Sql.run(ZenDataSource.wrap(Sql.h2(), policy), "select 1"));
  }

  @Test
  void listedSitesPassOnAnyLineAndOthersAreRefused() throws Exception {
    ZenPolicy policy = policy(Baseline.read(file(HEADER + MENU + "gone.html -> Pizza.toppings\n")));
    query(policy, new Page("menu.html", 99, null));
    assertThrows(QueriesDisabledException.class, () -> query(policy, new Page("cart.html")));
    assertThat(policy.staleSites()).containsExactly(new Site("gone.html", "Pizza.toppings"));
    try (var log = new LogLines()) {
      policy.close();
      assertThat(log.lines)
          .singleElement()
          .asString()
          .contains("Stale", "gone.html -> Pizza.toppings");
    }
  }

  @Test
  void anEntryThatHoldsAHashCommentStillAdmitsItsStatement() throws Exception {
    ZenPolicy policy =
        policy(Baseline.read(file(HEADER + "example.Sql.run -> sql select ? %23 the pallet ?\n")));
    var db = ZenDataSource.wrap(Sql.h2(), policy);

    // H2 rejects a hash, which shows that the statement has reached it.
    assertThrows(
        SQLException.class,
        () -> Zen.runWithQueriesDisabled(() -> Sql.run(db, "select 1 # the pallet's")));
    assertThat(policy.staleSites()).isEmpty();
  }

  @Test
  void theFirstFormatStaysReadable() {
    Baseline baseline =
        Baseline.read(getClass().getResourceAsStream("/baseline-1.txt"), "baseline-1.txt");
    assertThat(policy(baseline).staleSites())
        .containsExactly(
            new Site("/WEB-INF/jsp/menu.jsp", "com.example.PriceFormatter.print"),
            new Site("GET /orders orders[].items[].bakedBy", "Item.bakedBy"),
            new Site("com.example.Report.write", "sql select name from pizza where id = ?"),
            new Site("jídelníček.html", "Pizza.toppings"));
  }

  @Test
  void recordingSortsAndKeepsComments() throws Exception {
    Path file = file("# ours\n" + HEADER + "# why\nz.html -> A.b # soon\n# end\n");
    try (ZenPolicy policy = policy(Baseline.record(file))) {
      query(policy, new Page("menu.html"));
    }
    assertThat(file)
        .hasContent("# ours\n" + HEADER + MENU + "# why\nz.html -> A.b # soon\n# end\n");
  }

  @Test
  void anOddNameCannotForgeAnEntry() throws Exception {
    Path file = directory.resolve("new/baseline.txt");
    Page odd = new Page("a#b -> c\n<<<<<<< d");
    try (ZenPolicy policy = policy(Baseline.record(file))) {
      query(policy, odd);
    }
    assertThat(Files.readAllLines(file)).hasSize(2);
    query(policy(Baseline.read(file)), odd);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsAndStraySpaceReadTheSame(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes =
          (mark + "\r\n zen-queries  baseline 1 \r\n\r\n\tměnu.html  ->Pizza.toppings ")
              .getBytes(Charset.forName(charset));
      assertThat(policy(Baseline.read(new ByteArrayInputStream(bytes), "b")).staleSites())
          .containsExactly(new Site("měnu.html", "Pizza.toppings"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "menu.html,expected \"place -> cause\"",
    "a -> b -> c,expected",
    "<<<<<<< HEAD,merge-conflict",
    "=======,merge-conflict",
    "zen-queries baseline 2,this release reads format 1"
  })
  void aBadLineIsNamedAndTheFileLeftAlone(String line, String problem) throws IOException {
    Path file = file(HEADER + line + "\n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Baseline.read(file))
        .withMessageContaining("baseline.txt:2: " + problem);
    assertThatIllegalArgumentException().isThrownBy(() -> Baseline.record(file));
    assertThat(file).hasContent(HEADER + line);
  }

  @Test
  void aMissingOrEndlessFileIsRefused() {
    assertThatThrownBy(() -> Baseline.read(directory.resolve("none.txt")))
        .hasMessageContaining("none.txt does not exist");
    InputStream huge = new ByteArrayInputStream(new byte[5 << 20]);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Baseline.read(huge, "huge"))
        .withMessageContaining("4 MiB");
  }

  @Test
  void processesShareAFileAndAKillLosesNothingSaved() throws Exception {
    Path file = file(HEADER + MENU);
    Process other =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Recorder.class.getName(),
                file.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    List<String> saved = new ArrayList<>(List.of("menu.html"));
    try (ZenPolicy first = policy(Baseline.record(file));
        ZenPolicy second = policy(Baseline.record(file));
        BufferedReader theirs = other.inputReader()) {
      for (int i = 0; i < 30; i++) {
        saved.add(theirs.readLine());
        saved.add("ours-" + i);
        query(i % 2 == 0 ? first : second, new Page("ours-" + i));
      }
    } finally {
      other.destroyForcibly().waitFor();
    }
    assertThat(policy(Baseline.read(file)).staleSites()).extracting(Site::place).containsAll(saved);
  }

  /** Records until it is killed. */
  static final class Recorder {
    public static void main(String[] arguments) throws SQLException {
      ZenPolicy policy = policy(Baseline.record(Path.of(arguments[0])));
      for (int i = 0; i < 50_000; i++) {
        query(policy, new Page("theirs-" + i));
        System.out.println("theirs-" + i);
      }
    }

    private Recorder() {}
  }
}
