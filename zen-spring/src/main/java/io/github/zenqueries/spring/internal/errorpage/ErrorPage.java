package io.github.zenqueries.spring.internal.errorpage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.spring.internal.servlet.Responses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.WebUtils;

/**
 * Answers a refusal: with a page for browsers, and with problem+json for other clients. {@link
 * ErrorPageResolver} calls it inside Spring MVC, and {@code ZenFilter} for failures outside.
 */
public final class ErrorPage {
  /**
   * A strict Content-Security-Policy forbids inline styles. So the page links to its own URL with
   * this query string, which takes no route from the application and survives any proxy's prefix.
   */
  private static final String STYLESHEET = "zen-error-page.css";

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
    // An exception handler's view leaves these attributes behind, and Tomcat would then send its
    // own page.
    WebUtils.clearErrorRequestAttributes(request);
    Responses.resetKeeping(response, KEPT_HEADERS.asMatchPredicate());
    response.setStatus(500);
    response.setHeader("Content-Security-Policy", "default-src 'none'; style-src 'self'");
    if (Objects.toString(request.getHeader("Accept"), "").contains("text/html")) {
      String page = new RefusalHtml(refusal.get()).in(resource("error-page.html"));
      send(response, "text/html;charset=UTF-8", page);
    } else {
      send(response, "application/problem+json", JsonText.of(Problem.of(refusal.get())));
    }
    return true;
  }

  /** Sends the page's stylesheet if that is what the request asks for. */
  public static boolean servesStylesheet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (!STYLESHEET.equals(request.getQueryString()) || !request.getMethod().equals("GET")) {
      return false;
    }
    send(response, "text/css;charset=UTF-8", resource("error-page.css"));
    return true;
  }

  private static void send(HttpServletResponse response, String type, String text)
      throws IOException {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setContentType(type);
    response.getOutputStream().write(text.getBytes(UTF_8));
  }

  private static String resource(String name) throws IOException {
    return new ClassPathResource(name, ErrorPage.class).getContentAsString(UTF_8);
  }
}
