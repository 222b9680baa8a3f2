package io.github.zenqueries.spring.internal.errorpage;

import io.github.zenqueries.Fix;
import io.github.zenqueries.Origin;
import io.github.zenqueries.Position;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.SiteCount;
import io.github.zenqueries.internal.report.Rows;
import io.github.zenqueries.spring.internal.monitoring.ViolationFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;

/** A refusal as HTML: the fixes first, then what they save, then each violation. */
final class RefusalHtml {
  private static final int LONGEST_LINE = 1_000;
  private static final Set<String> SHOWN_ABOVE =
      Set.of("position", "cause", "repeats", "fix", "annotation", "annotationTarget");

  private final QueriesDisabledException refusal;
  private final Map<String, List<String>> templates = new HashMap<>();

  RefusalHtml(QueriesDisabledException refusal) {
    this.refusal = refusal;
  }

  /** Fills the four {@code %s} of {@code error-page.html}. */
  String in(String frame) {
    return frame.formatted(
        escape(where(refusal.getViolation().origin())),
        each(List.copyOf(Rows.byLine(refusal.getFixes())), RefusalHtml::fix),
        summary(),
        each(refusal.getViolations(), this::violation));
  }

  private static String where(Origin origin) {
    return origin
        .position()
        .map(Position::toString)
        .or(() -> origin.caller().map(StackTraceElement::toString))
        .orElse("");
  }

  private static String fix(List<Fix> alike) {
    Fix fix = alike.get(0);
    boolean isAnnotation = fix.edit().startsWith("@");
    String words = fix.method().isPresent() ? fix.edit() : fix.toString();
    return "<section class=\"fix\">\n<h2>%s</h2>\n%s\n%s</section>"
        .formatted(
            fix.annotationTarget()
                .or(() -> fix.method().filter(method -> isAnnotation))
                .map(target -> "On <code>" + escape(target) + "</code>")
                .or(() -> fix.method().map(method -> "In <code>" + escape(method) + "</code>"))
                .orElse("To fix it"),
            isAnnotation || fix.code().isPresent()
                ? "<pre>" + escape(fix.edit()) + "</pre>"
                : "<p class=\"advice\">" + escape(words) + "</p>",
            each(Rows.alternativesOf(alike), other -> "<p>Or, " + escape(other) + "</p>"));
  }

  private String summary() {
    if (refusal.getViolation().repeats() > 0) {
      return "<p class=\"note\">The request has failed because of these repeats. Its handler had returned, so its work has been committed.</p>";
    }
    if (!refusal.isDeferred()) {
      return refusal.getViolation().origin().isLazyLoad() && refusal.getCount() == 1
          ? "<p class=\"note\">The first lazy load was refused. With <code>zen.mode=explain</code> this page lists them all, with one fix.</p>"
          : "<p class=\"note\">The last query below was not run, and the work stopped there.</p>";
    }
    long count = refusal.getCount();
    long unlisted = count - refusal.getViolations().stream().mapToLong(SiteCount::count).sum();
    return "<p class=\"statements\"><span class=\"now\"><b>%s</b> banned %s now</span>%s</p>%s"
        .formatted(
            count,
            count == 1 ? "statement" : "statements",
            Statements.of(refusal)
                .map(
                    all ->
                        " <span class=\"after\"><b>"
                            + all.afterFix()
                            + "</b> at most, after the fix</span>")
                .orElse(""),
            unlisted == 0 ? "" : "<p class=\"note\">" + unlisted + " of them are not listed.</p>");
  }

  private String violation(SiteCount counted) {
    Origin origin = counted.example().origin();
    Map<String, Object> fields = ViolationFields.of(counted.example());
    fields.keySet().removeAll(SHOWN_ABOVE);
    return "<article>\n<h3><span>%s</span> <code>%s</code> <b>%s</b></h3>\n%s\n<dl>\n%s</dl>\n</article>"
        .formatted(
            escape(origin.cause()),
            escape(where(origin)),
            counted.count() == 1 ? "once" : counted.count() + " times",
            origin.position().map(this::source).orElse(""),
            each(List.copyOf(fields.entrySet()), RefusalHtml::field));
  }

  private static String field(Map.Entry<String, Object> field) {
    return "<dt>%s</dt><dd>%s</dd>"
        .formatted(
            field.getKey().replace("From", " from"),
            escape(
                field.getValue() instanceof List<?> list
                    ? StringUtils.collectionToDelimitedString(list, ", ")
                    : field.getValue().toString()));
  }

  private String source(Position position) {
    List<String> lines =
        templates.computeIfAbsent(
            position.name(), name -> position.source().orElse("").lines().toList());
    int line = position.line();
    if (line == 0 || line > lines.size()) {
      return "";
    }
    int around = refusal.getViolations().size() == 1 ? 5 : 1;
    return IntStream.rangeClosed(Math.max(1, line - around), Math.min(lines.size(), line + around))
        .mapToObj(
            n ->
                "<li value=\"%s\"%s>%s</li>"
                    .formatted(
                        n,
                        n == line ? " aria-current=\"true\"" : "",
                        escape(shortened(lines.get(n - 1)))))
        .collect(Collectors.joining("\n", "<ol>", "</ol>"));
  }

  private static String shortened(String line) {
    return line.length() <= LONGEST_LINE ? line : line.substring(0, LONGEST_LINE) + "...";
  }

  private static <T> String each(List<T> items, Function<T, String> html) {
    return items.stream().map(item -> html.apply(item) + "\n").collect(Collectors.joining());
  }

  private static String escape(String text) {
    return HtmlUtils.htmlEscape(text, "UTF-8");
  }
}
