package example.repeating;

import static org.assertj.core.api.Assertions.assertThat;

import example.LogLines;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** Each cause is named, and its advice, once followed, removes the repeat and keeps the answer. */
class RepeatAdviceTest {
  private static final String THROW = "zen.repeats.mode=throw";
  private static final Map<String, Violation> repeats = new HashMap<>();
  private static final Map<String, String> bodies = new HashMap<>();
  private static final List<String> logged = new ArrayList<>();

  @TempDir Path directory;

  @BeforeAll
  static void visitTheUneditedWarehouse() throws Exception {
    try (var warehouse = new Warehouse("zen.repeats.mode=log");
        var log = new LogLines()) {
      for (String path :
          List.of(
              "/summaries",
              "/second-page",
              "/first-five",
              "/ids",
              "/labels",
              "/stock",
              "/makers",
              "/tickets")) {
        bodies.put(path, warehouse.get(path).body());
        repeats.put(path, warehouse.violationOf(path));
      }
      logged.addAll(log.warnings());
    }
  }

  @Test
  void eachSiteIsExplainedOnce() throws IOException {
    assertThat(logged).hasSameSizeAs(repeats.keySet());
    assertThat(logged.get(0))
        .startsWith(
            """
            Repeated 12 times in GET /summaries
              cause       eager load of Box.maker
              after       Boxes.findAll, called by Catalogue.summaries(Catalogue.java:%d)
              sql         select m1_0.id,m1_0.name from maker m1_0 where m1_0.id=?
              fix         on Boxes.findAll: @EntityGraph(attributePaths = "maker", type = LOAD)
            """
                .formatted(EditedWarehouse.lineOf("Catalogue", "makersOf(boxes.findAll())")));
  }

  @ParameterizedTest
  @CsvSource({
    "/second-page, 4, eager load of Box.maker, on Boxes.findByIdGreaterThan",
    "/first-five, 5, eager load of Box.maker, in Catalogue.firstFive",
    "/labels, 12, lazy load of Box.labels, in Catalogue.labelCounts",
    "/stock, 4, query by Lookups.stock, in Lookups.stock",
    "/makers, 4, query by Catalogue.makerNames, in Catalogue.makerNames",
    "/tickets, 4, select before each save of Ticket, in Catalogue.issueTickets"
  })
  void theCauseIsNamedAndTheFixHasAMethod(String path, int count, String cause, String where) {
    Violation repeat = repeats.get(path);
    assertThat(repeat.origin().cause()).isEqualTo(cause);
    assertThat(repeat.repeats()).isEqualTo(count);
    assertThat(repeat.fix()).startsWith(where + ": ");
  }

  @Test
  void eachFixRemovesItsRepeat() throws Exception {
    var source = new EditedWarehouse(directory);
    source.insertBefore("Boxes", "List<Box> findAll", advice("/summaries", "@EntityGraph.*"));
    source.insertBefore("Boxes", "Page<Box> findBy", advice("/second-page", "@EntityGraph.*"));
    source.insertBefore(
        "Catalogue", "order by e.id", advice("/first-five", "left join fetch \\S+"));
    source.insertBefore(
        "Catalogue",
        "return all.stream()",
        "Zen.prefetch(all, "
            + advice("/labels", "(?<=Zen.prefetch on the Box entities, with ).*")
            + ");");
    source.replace(
        "Lookups",
        "boxes.stream().map(this::stock).toList()",
        "jdbc.queryForList(\"select count(*) from label where box_id %s group by box_id\", Long.class, boxes.toArray())"
            .formatted(advice("/stock", "in \\(\\.\\.\\.\\)").replace("...", "?, ?, ?, ?")));
    advice("/makers", "replace the calls of Makers.findById by one query with \"in");
    source.replace(
        "Catalogue",
        "IDS.stream().map(id -> makers.findById(id).orElseThrow().getName())",
        "makers.findAllById(IDS).stream().map(Maker::getName)");
    advice("/tickets", "let Ticket implement Persistable and say so in isNew");
    source.replace(
        "Ticket",
        "class Ticket {",
        """
        class Ticket implements Persistable<Long> {
          public Long getId() { return id; }
          public boolean isNew() { return true; }
        """);
    try (Warehouse fixed = source.start(THROW)) {
      for (String path : bodies.keySet()) {
        assertCured(fixed, path);
      }
      assertPagedInSql(fixed, "/second-page");
      assertPagedInSql(fixed, "/first-five");
      assertThat(fixed.tickets()).isEqualTo(4);
      assertThat(fixed.get("/search/a").statusCode()).as("a repeat that is left").isEqualTo(500);
    }
  }

  @Test
  void soDoMakingItLazyAndPersist() throws Exception {
    var source = new EditedWarehouse(directory);
    source.replace(
        "Box",
        "@ManyToOne Maker",
        "@ManyToOne(" + advice("/ids", "(?<=map Box.maker with )fetch = \\S+") + ") Maker");
    advice("/tickets", "save them with EntityManager.persist");
    source.replace(
        "Catalogue",
        "tickets.saveAll(IDS.stream().map(Ticket::new).toList())",
        "IDS.stream().map(Ticket::new).peek(entities::persist).toList()");
    try (Warehouse fixed = source.start(THROW)) {
      assertCured(fixed, "/ids");
      assertCured(fixed, "/tickets");
      assertThat(fixed.violationOf("/summaries").origin().cause())
          .as("a caller that reads it")
          .isEqualTo("lazy load of Box.maker");
    }
  }

  @Test
  void theBatchSizeCuresExactlyTheRepeatsThatOfferIt() throws Exception {
    String setting = advice("/summaries", "hibernate.default_batch_fetch_size=\\d+");
    List<String> offering =
        repeats.keySet().stream().filter(path -> adviceOf(path).contains(setting)).toList();
    assertThat(offering)
        .containsExactlyInAnyOrder("/summaries", "/second-page", "/first-five", "/ids", "/labels");
    try (var batching = new Warehouse(THROW, "spring.jpa.properties." + setting)) {
      for (String path : repeats.keySet()) {
        if (offering.contains(path)) {
          assertCured(batching, path);
        } else {
          assertThat(batching.violationOf(path).site()).isEqualTo(repeats.get(path).site());
        }
      }
    }
  }

  private static String adviceOf(String path) {
    Violation repeat = repeats.get(path);
    return repeat.fixParts().edit() + "\n" + String.join("\n", repeat.fixParts().alternatives());
  }

  /** The part of a path's advice that matches. There must be one. */
  private static String advice(String path, String regex) {
    Matcher part = Pattern.compile(regex).matcher(adviceOf(path));
    assertThat(part.find()).as("%s in %s", regex, adviceOf(path)).isTrue();
    return part.group();
  }

  private static void assertCured(Warehouse warehouse, String path) throws Exception {
    assertThat(warehouse.clean(path)).as(path).isEqualTo(bodies.get(path));
  }

  private static void assertPagedInSql(Warehouse warehouse, String path) throws Exception {
    try (QueryCapture statements = Zen.capture()) {
      warehouse.mockMvc().perform(MockMvcRequestBuilders.get(path));
      assertThat(statements.queries().get(0).sql())
          .contains(" left join maker ", "fetch first ? rows only");
    }
  }
}
