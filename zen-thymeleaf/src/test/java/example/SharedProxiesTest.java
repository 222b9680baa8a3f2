package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sites and verdicts where one proxy stands in several associations. */
class SharedProxiesTest {
  private static final List<Long> ROWS = List.of(0L, 1L, 2L, 3L, 4L, 5L);

  private static ZenPolicy.Builder admitting(Path folder, String... entries) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("baseline.txt"),
            "zen-queries baseline 1\n" + String.join("\n", entries));
    return ZenPolicy.builder().baseline(Baseline.read(file));
  }

  @ParameterizedTest
  @CsvSource({
    "both.html,Item.bakedBy Item.checkedBy",
    "inline.html,Item.bakedBy Item.checkedBy",
    "baker.html,Item.bakedBy",
    "tray.html,Tray.bakedBy"
  })
  void theOwnerBeingReadNamesTheSiteInAnyOrderOfRows(String template, String causes) {
    Random random = new Random(1);
    try (Kitchen kitchen = new Kitchen(ZenPolicy.builder().mode(Mode.LOG))) {
      for (int i = 0; i < 20; i++) {
        assertThat(kitchen.renders(template, shuffled(ROWS, random))).isTrue();
        assertThat(kitchen.causes()).containsExactly(causes.split(" ", -1));
      }
    }
  }

  @Test
  void shuffledRequestsAndRowsGetTheSameVerdicts(@TempDir Path folder) throws IOException {
    Map<String, Boolean> verdicts =
        new TreeMap<>(
            Map.of(
                "both.html", true, "inline.html", false, "baker.html", true, "tray.html", false));
    Random random = new Random(2);
    try (Kitchen kitchen =
        new Kitchen(
            admitting(
                folder,
                "kitchen/both.html -> Item.bakedBy",
                "kitchen/both.html -> Item.checkedBy",
                "kitchen/baker.html -> Item.bakedBy"))) {
      for (int i = 0; i < 50; i++) {
        for (String template : shuffled(verdicts.keySet(), random)) {
          List<Long> rows = shuffled(ROWS, random).subList(0, 1 + random.nextInt(ROWS.size()));
          assertThat(kitchen.renders(template, rows))
              .as("%s with %s", template, rows)
              .isEqualTo(verdicts.get(template));
        }
      }
      assertThat(kitchen.causes()).noneMatch(cause -> cause.contains(" or "));
    }
  }

  @Test
  void aSecondAssociationIsRefusedWhateverWasAdmittedBefore(@TempDir Path folder)
      throws IOException {
    try (Kitchen kitchen = new Kitchen(admitting(folder, "kitchen/both.html -> Item.bakedBy"))) {
      for (int i = 0; i < 2; i++) {
        assertThat(kitchen.renders("both.html", List.of(0L))).isFalse();
        kitchen.renders("both.html", List.of(4L, 5L));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"43ac865", "7099db0"})
  void whatAReleaseRecordedAdmitsTheSamePages(String release) {
    String file = "/recorded-by-" + release + "/shared-proxies.txt";
    try (Kitchen kitchen =
        new Kitchen(
            ZenPolicy.builder()
                .baseline(Baseline.read(getClass().getResourceAsStream(file), file)))) {
      assertThat(kitchen.renders("both.html", List.of(4L, 5L))).isTrue();
      assertThat(kitchen.renders("baker.html", List.of(0L))).isTrue();
      assertThat(kitchen.policy.staleSites()).isEmpty();
      assertThat(kitchen.renders("tray.html", List.of(0L))).isFalse();
    }
  }

  private static <T> List<T> shuffled(Collection<T> all, Random random) {
    List<T> list = new ArrayList<>(all);
    Collections.shuffle(list, random);
    return list;
  }
}
