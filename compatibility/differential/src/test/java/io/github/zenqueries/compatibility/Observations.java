package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What must hold for the files that the probe has written. */
final class Observations {
  private Observations() {}

  static void assertSame(Jvm without, Jvm with, String run) throws IOException {
    List<String> expected = without.lines(run + "-clean.txt");
    assertThat(expected)
        .contains(
            "GET /shop/page text/html: status 200",
            "GET /shop/json: status 200",
            "GET /shop/rollback application/json: status 200",
            "GET /shop/rollback application/json: sql rollback");
    assertThat(with.file(run + "-clean.txt"))
        .usingCharset(StandardCharsets.UTF_8)
        .hasSameTextualContentAs(without.file(run + "-clean.txt"), StandardCharsets.UTF_8);
  }

  /** Start-up names the DataSource, and nothing is warned of before the planted requests. */
  static void assertNoWarning(Jvm with, String run) throws IOException {
    String output = with.output();
    String before = output.substring(0, output.indexOf("PLANTED " + run));
    List<String> lines = before.substring(before.lastIndexOf("DONE ") + 1).lines().toList();
    assertThat(lines)
        .anyMatch(
            line -> line.startsWith("INFO io.github.zenqueries") && line.contains("\"dataSource\""))
        .noneMatch(line -> line.matches("(WARN|ERROR) .*(zenqueries|zen-queries|'zen[A-Z]).*"));
  }

  static void assertPlantedAreRefused(Jvm without, Jvm with, String run) throws IOException {
    assertThat(without.lines(run + "-planted.txt"))
        .filteredOn(line -> line.contains(": status "))
        .hasSize(5)
        .allMatch(line -> line.endsWith("200"));
    List<String> planted = with.lines(run + "-planted.txt");
    assertThat(planted)
        .filteredOn(line -> line.contains(": status "))
        .containsExactly(
            "GET /planted/page text/html: status 500",
            "GET /planted/json application/json: status 500",
            "GET /planted/query text/html: status 500",
            "GET /planted/query */*: status 500",
            "GET /shop/page text/html: status 200");
    assertThat(planted)
        .as("statements that got past the refusal")
        .filteredOn(line -> line.matches("GET /planted.*: sql .*(from author|count\\(\\*\\)).*"))
        .isEmpty();
    assertThat(planted)
        .as("connections that stayed borrowed")
        .filteredOn(line -> line.matches("meter .*connections.active.* = [1-9].*"))
        .isEmpty();
    String output = with.output();
    assertThat(output.substring(output.indexOf("PLANTED " + run), output.indexOf("DONE " + run)))
        .contains("books.html:3", "lazy load of Book.author");
  }
}
