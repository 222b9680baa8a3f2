package io.github.zenqueries.spring.internal.errorpage;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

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
    try {
      return ErrorPage.answers(failure, request, response) ? new ModelAndView() : null;
    } catch (IOException clientIsGone) {
      return null;
    }
  }
}
