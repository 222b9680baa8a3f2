package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.ZenPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A baseline admits the pages that it was recorded from, however they are compiled. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@EnabledIfSystemProperty(
    named = "sun.jnu.encoding",
    matches = "UTF-8",
    disabledReason = "The pages have non-Latin file names")
class BaselinesTest {
  private static final List<String> PAGES =
      Stream.concat(Webapps.LATIN.stream(), Webapps.NON_LATIN.stream()).toList();

  private final Logger logger = Logger.getLogger("io.github.zenqueries");
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private Webapps webapps;
  private Path recorded;

  @BeforeAll
  void recordInDevelopment(@TempDir Path base) throws Exception {
    webapps = new Webapps(base);
    recorded = base.resolve("baseline.txt");
    webapps.record(recorded, PAGES);
    logger.setFilter(
        entry -> !entry.getLevel().equals(Level.WARNING) || warnings.add(entry.getMessage()));
  }

  @AfterAll
  void stop() throws Exception {
    logger.setFilter(null);
    webapps.close();
  }

  private ZenPolicy use(Baseline baseline) {
    ZenPolicy policy = ZenPolicy.builder().baseline(baseline).build();
    webapps.use(policy);
    warnings.clear();
    return policy;
  }

  private void assertAdmitted(String webapp, List<String> pages) throws Exception {
    for (String page : pages) {
      assertThat(webapps.status(webapp, page)).as(page).isEqualTo(200);
    }
  }

  @Test
  void pagesAndIncludedFilesHaveTheirNamesInAnyScript() throws Exception {
    assertThat(Files.readAllLines(recorded))
        .containsExactlyInAnyOrder(
            "zen-queries baseline 1",
            "/cook.jsp -> Pizza.cook",
            "/part.jspf -> example.Db.getOne",
            "/sql.jsp -> sql select ?",
            "/меню.jsp -> example.Db.getOne",
            "/цены.jsp -> example.Db.getOne",
            "/повар.jsp -> Pizza.cook",
            "/шапка.jspf -> example.Db.getOne",
            "/商品/一覧・新.jsp -> example.Db.getOne");
  }

  @Test
  void aNonLatinPageIsExplainedWithItsLineAndExpression() throws Exception {
    Db db = webapps.use(ZenPolicy.builder().build());
    assertThat(webapps.status("development", "меню.jsp")).isEqualTo(500);
    assertThat(db.violations)
        .singleElement()
        .asString()
        .startsWith("Query refused while rendering /меню.jsp:2\n  expression  ${db.one}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"no-map", "own-package", "own-package-no-map"})
  void aMissingClueRefusesNothingRecorded(String webapp) throws Exception {
    ZenPolicy policy = use(Baseline.read(recorded));
    assertAdmitted(webapp, PAGES);
    assertThat(policy.staleSites()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("baseline.txt", "because the JSP");
  }

  @Test
  void withEveryClueAnotherPageIsRefused() throws Exception {
    use(Baseline.read(recorded));
    assertAdmitted("development", PAGES);
    assertThat(warnings).isEmpty();
    assertThat(webapps.status("development", "new.jsp")).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({
    "development,цены.jsp,/меню.jsp -> example.Db.getOne",
    "development,cook.jsp,/cook.jsp -> Review.author",
    "no-map,new.jsp,/part.jspf -> Pizza.toppings",
    "no-map,new.jsp,menu.html -> example.Db.getOne",
    "no-map,new.jsp,GET /menu -> example.Db.getOne"
  })
  void anEntryThatCannotBeThePagesDoesNotAdmit(
      String webapp, String page, String entry, @TempDir Path directory) throws Exception {
    use(
        Baseline.read(
            Files.writeString(directory.resolve("one.txt"), "zen-queries baseline 1\n" + entry)));
    assertThat(webapps.status(webapp, page)).isEqualTo(500);
  }

  @ParameterizedTest
  @CsvSource({"43ac865,development", "7099db0,development", "7099db0,no-map"})
  void aReleasesBaselineStillAdmitsAndIsNotStale(String release, String webapp) throws Exception {
    String file = "/recorded-by-" + release + "/non-latin.txt";
    ZenPolicy policy = use(Baseline.read(Path.of(getClass().getResource(file).toURI())));
    assertAdmitted(webapp, Webapps.NON_LATIN);
    assertThat(policy.staleSites()).isEmpty();
    assertThat(webapps.status("development", "new.jsp")).isEqualTo(500);
  }
}
