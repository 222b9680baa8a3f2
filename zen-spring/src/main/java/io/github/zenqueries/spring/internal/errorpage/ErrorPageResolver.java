package io.github.zenqueries.spring.internal.errorpage;

import io.github.zenqueries.QueriesDisabledException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.WebUtils;

/**
 * Shows the error page before an application's catch-all exception handler can hide the refusal.
 */
public final class ErrorPageResolver implements HandlerExceptionResolver, Ordered {
  @Override
  public int getOrder() {
    return HIGHEST_PRECEDENCE;
  }

  @Override
  public @Nullable ModelAndView resolveException(
      HttpServletRequest request,
      HttpServletResponse response,
      @Nullable Object handler,
      Exception failure) {
    if (WebUtils.isIncludeRequest(request)) {
      // An include can set no status and clear nothing. Throwing passes the refusal by the
      // application's handlers, and up to the including page.
      Optional<QueriesDisabledException> refusal = QueriesDisabledException.findIn(failure);
      if (refusal.isPresent()) {
        throw refusal.get();
      }
      return null;
    }
    try {
      return ErrorPage.answers(failure, request, response) ? new ModelAndView() : null;
    } catch (IOException clientIsGone) {
      return null;
    }
  }
}
