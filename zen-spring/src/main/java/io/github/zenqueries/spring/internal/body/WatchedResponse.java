package io.github.zenqueries.spring.internal.body;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.springframework.http.server.ServletServerHttpResponse;

/** Tells when a handler takes the output for itself, rather than for a message converter. */
final class WatchedResponse extends HttpServletResponseWrapper {
  private static final StackWalker CALLERS =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private final Runnable taken;

  WatchedResponse(HttpServletResponse response, Runnable taken) {
    super(response);
    this.taken = taken;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    taken.run();
    return super.getWriter();
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    if (CALLERS.getCallerClass() != ServletServerHttpResponse.class) {
      taken.run();
    }
    return super.getOutputStream();
  }
}
