package io.github.zenqueries.benchmarks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Races each page in applications with the library against some without. More without are the
 * control: its ratio shows what the method can resolve.
 */
final class PageReport {
  static final List<String> CLEAN =
      List.of("clean/menu/1000", "clean/menu-fragments/1000", "clean/menu.jsp/1000", "json/1000");
  static final List<String> LOGGED =
      List.of("logged/menu/100", "logged/menu.jsp/100", "logged/cooks/1000", "logged/cooks/10000");

  private PageReport() {}

  static void print(List<String> pages) throws Exception {
    try (Chain with = new Chain(true);
        Chain without = new Chain(false);
        Chain control = new Chain(false)) {
      Map<String, Race> races = new LinkedHashMap<>();
      for (String page : pages) {
        races.put(
            page,
            new Race()
                .add("with", () -> with.body(page))
                .add("without", () -> without.body(page))
                .add("control", () -> control.body(page)));
      }
      // Taking turns lets the compiler see every page before any is measured.
      for (int turn = 0; turn < 6; turn++) {
        for (Race race : races.values()) {
          race.warmUp(Duration.ofSeconds(5));
        }
      }
      System.out.println(
          "| Page | Rounds | Without, ms | With, ms | Ratio | Of totals | Control |");
      for (Map.Entry<String, Race> entry : races.entrySet()) {
        Race race = entry.getValue();
        race.measure(Duration.ofSeconds(20));
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.2f | %.2f | %s | %.3f | %s |%n",
            entry.getKey(),
            race.rounds(),
            race.millis("without"),
            race.millis("with"),
            race.ratio("with", "without"),
            race.totalRatio("with", "without"),
            race.ratio("control", "without"));
      }
    }
  }
}
