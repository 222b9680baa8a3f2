package io.github.zenqueries.internal.ranking;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import io.github.zenqueries.Violation.Outcome;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** The report as a reader sees it: the endpoints in order, each of which opens to its sites. */
final class ReportHtml {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm:ss z", Locale.ENGLISH);

  private static final Comparator<Finding> WORST_SITE_FIRST =
      comparingLong((Finding finding) -> -finding.counts().saved())
          .thenComparing(finding -> finding.key().site());

  private record Endpoint(String name, List<Finding> sites, long saved) {
    static Endpoint of(List<Finding> sites) {
      return new Endpoint(
          sites.get(0).key().endpoint(),
          sites.stream().sorted(WORST_SITE_FIRST).toList(),
          sites.stream().mapToLong(site -> site.counts().saved()).sum());
    }
  }

  private ReportHtml() {}

  static String of(Contents contents, ZonedDateTime now) throws IOException {
    return """
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>zen-queries report</title>
        <style>
        %s</style>
        </head>
        <body>
        <main>
        <h1>zen-queries report</h1>
        %s</main>
        <footer>Written %s. Reload to see what has been found since.</footer>
        </body>
        </html>
        """
        .formatted(
            style(),
            contents.findings().isEmpty() ? nothing() : ranking(contents),
            TIME.format(now));
  }

  private static String style() throws IOException {
    try (InputStream css = ReportHtml.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(css).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static String nothing() {
    return """
        <section class="fix clean"><h2>Nothing found in this run</h2>
        <p>No ban was violated and no repeat was reported. Requests are watched for repeats only if
        <code>zen.repeats.mode</code> is <code>log</code> or <code>throw</code>.</p></section>
        """;
  }

  private static String ranking(Contents contents) {
    List<Endpoint> endpoints =
        contents.findings().stream()
            .collect(groupingBy(finding -> finding.key().endpoint()))
            .values()
            .stream()
            .map(Endpoint::of)
            .sorted(comparingLong((Endpoint each) -> -each.saved).thenComparing(Endpoint::name))
            .toList();
    Endpoint worst = endpoints.get(0);
    return """
        <p class="totals"><span class="saved">%s to save</span> <span>%s</span> <span>%s</span></p>
        <p class="note">Ranked by the statements that the fixes would save in one request: an estimate, from the worst request at each site.%s</p>
        %s"""
        .formatted(
            figure(endpoints.stream().mapToLong(Endpoint::saved).sum(), "statement"),
            figure(endpoints.size(), "endpoint"),
            figure(contents.findings().size(), "site"),
            contents.unlisted() == 0
                ? ""
                : " The report is full. Not listed: "
                    + count(contents.unlisted(), "statement")
                    + " at further sites.",
            each(endpoints, endpoint -> endpoint(endpoint, worst)));
  }

  private static String endpoint(Endpoint endpoint, Endpoint worst) {
    long baselined =
        endpoint.sites.stream()
            .filter(site -> site.counts().outcomes().contains(Outcome.BASELINED))
            .count();
    return """
        <details%s>
        <summary><code>%s</code> <span class="sites">%s%s</span> <span class="bar"><span style="width:%s%%"></span></span> <b>%s</b></summary>
        %s%s</details>"""
        .formatted(
            endpoint.name.equals(worst.name) ? " open" : "",
            escape(endpoint.name),
            count(endpoint.sites.size(), "site"),
            baselined == 0 ? "" : ", " + number(baselined) + " in the baseline",
            endpoint.saved == 0 ? 0 : Math.max(1, 100 * endpoint.saved / worst.saved),
            number(endpoint.saved),
            each(Finding.annotationsOf(endpoint.sites), ReportHtml::annotation),
            each(endpoint.sites, ReportHtml::site));
  }

  private static String annotation(PrefetchAnnotation annotation) {
    return edit(new Finding.Edit("on " + annotation.target(), annotation.code(), List.of()));
  }

  private static String edit(Finding.Edit edit) {
    boolean pastes = edit.line().startsWith("@") || edit.line().startsWith("Zen.prefetch(");
    return "<section class=\"fix\"><h2>%s</h2>%s%s</section>"
        .formatted(
            edit.where().isEmpty() ? "To fix it" : escape(edit.where()),
            (pastes ? "<pre>%s</pre>" : "<p class=\"advice\">%s</p>")
                .formatted(escape(edit.line())),
            each(edit.alternatives(), other -> "<p>Or, " + escape(other) + "</p>"));
  }

  private static String site(Finding site) {
    Finding.Example example = site.example();
    Finding.Counts counts = site.counts();
    return """
        <article>
        <h3><span>%s</span> <span class="tags"><i>%s</i>%s</span> <b>%s</b></h3>
        <dl>%s</dl>
        %s</article>"""
        .formatted(
            escape(example.cause()),
            example.repeat() ? "repeat" : "in a ban",
            each(counts.outcomes(), ReportHtml::tag),
            counts.most() == 1 ? "once" : number(counts.most()) + " times",
            row("position", example.position())
                + row("expression", example.expression())
                + row("set off by", example.trigger())
                + row("sql", example.maskedSql())
                + row("statements", statements(site))
                + row("site", site.key().site())
                + row("fix", site.annotations().isEmpty() ? "" : "the @Prefetch above"),
            each(site.edits(), ReportHtml::edit));
  }

  private static String statements(Finding site) {
    Finding.Counts counts = site.counts();
    String inRun = number(counts.total()) + " in this run";
    return counts.most() == 1 && counts.outcomes().equals(List.of(Outcome.REFUSED))
        ? inRun + "; a refusal ends the count, so use zen.mode=log or explain to see them all"
        : "%s in one request, %s after the fix; %s"
            .formatted(number(counts.most()), number(counts.most() - counts.saved()), inRun);
  }

  private static String tag(Outcome outcome) {
    return switch (outcome) {
      case REFUSED -> " <i class=\"refused\">refused</i>";
      case LOGGED -> " <i>logged</i>";
      case BASELINED -> " <i class=\"baselined\">in the baseline</i>";
    };
  }

  private static String row(String label, String text) {
    return text.isEmpty() ? "" : "<dt>" + label + "</dt><dd>" + escape(text) + "</dd>";
  }

  private static String figure(long number, String noun) {
    return "<b>" + number(number) + "</b> " + noun + (number == 1 ? "" : "s");
  }

  private static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  private static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  private static <T> String each(List<T> items, Function<T, String> html) {
    return items.stream().map(item -> html.apply(item) + "\n").collect(joining());
  }

  /** For an element's text. No attribute holds anything of the user's. */
  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
