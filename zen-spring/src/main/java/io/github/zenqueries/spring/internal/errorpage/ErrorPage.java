package io.github.zenqueries.spring.internal.errorpage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.Position;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Violation;
import io.github.zenqueries.spring.internal.monitoring.ViolationFields;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.StringUtils;
import org.springframework.web.util.HtmlUtils;

/** Answers a refusal with its fields: a page for browsers, problem+json for other clients. */
public final class ErrorPage {
  private static final int LINES_AROUND = 5;
  private static final Pattern KEPT_HEADERS =
      Pattern.compile("(?i)set-cookie|vary|access-control-.*");

  private ErrorPage() {}

  /** Sends the page if the failure is a refusal and the response can still be replaced. */
  public static boolean answers(
      Exception failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<QueriesDisabledException> refusal = QueriesDisabledException.findIn(failure);
    if (refusal.isEmpty() || response.isCommitted()) {
      return false;
    }
    send(refusal.get().getViolation(), request, response);
    return true;
  }

  private static void send(
      Violation violation, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Map<String, List<String>> kept = new HashMap<>();
    response.getHeaderNames().stream()
        .filter(KEPT_HEADERS.asMatchPredicate())
        .forEach(name -> kept.put(name, List.copyOf(response.getHeaders(name))));
    response.reset();
    kept.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
    response.setStatus(500);
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
    boolean browser = Objects.toString(request.getHeader("Accept"), "").contains("text/html");
    response.setContentType(browser ? "text/html;charset=UTF-8" : "application/problem+json");
    response
        .getOutputStream()
        .write(
            (browser ? html(violation) : FlatJsonWriter.object(problem(violation)))
                .getBytes(UTF_8));
  }

  private static Map<String, Object> problem(Violation violation) {
    Map<String, Object> problem = new LinkedHashMap<>();
    problem.put("title", "Query refused");
    problem.put("status", 500);
    problem.put("detail", violation.toString().lines().findFirst().orElseThrow());
    problem.putAll(ViolationFields.of(violation));
    return problem;
  }

  private static String html(Violation violation) throws IOException {
    Map<String, Object> fields = ViolationFields.of(violation);
    String where =
        escape(
            Objects.toString(
                fields.remove("position"), Objects.toString(fields.get("caller"), "")));
    String rows =
        fields.entrySet().stream()
            .map(
                field ->
                    "<div class=\"%s\"><dt>%s</dt><dd>%s</dd></div>"
                        .formatted(
                            field.getKey(),
                            field.getKey().replace("From", " from"),
                            escape(
                                field.getValue() instanceof List<?> list
                                    ? StringUtils.collectionToDelimitedString(list, ", ")
                                    : field.getValue().toString())))
            .collect(Collectors.joining("\n"));
    return new ClassPathResource("error-page.html", ErrorPage.class)
        .getContentAsString(UTF_8)
        .formatted(where, violation.origin().position().map(ErrorPage::source).orElse(""), rows);
  }

  private static String source(Position position) {
    List<String> lines = position.source().orElse("").lines().toList();
    if (position.line() == 0 || position.line() > lines.size()) {
      return "";
    }
    return IntStream.rangeClosed(
            Math.max(1, position.line() - LINES_AROUND),
            Math.min(lines.size(), position.line() + LINES_AROUND))
        .mapToObj(
            n ->
                "<li value=\"%s\"%s>%s</li>"
                    .formatted(
                        n,
                        n == position.line() ? " aria-current=\"true\"" : "",
                        escape(lines.get(n - 1))))
        .collect(Collectors.joining("\n", "<ol>", "</ol>"));
  }

  private static String escape(String text) {
    return HtmlUtils.htmlEscape(text, "UTF-8");
  }
}
