package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A response that sends nothing until it is released, yet acts as if it had. */
final class HeldResponse extends HeaderChanges {
  private final Container container;
  private final Backlog backlog;
  private @Nullable PrintWriter writer;
  private @Nullable ServletOutputStream stream;

  private HeldResponse(HttpServletResponse response, Container container) {
    super(response);
    this.container = container;
    this.backlog = new Backlog(container);
  }

  /** Null if this container's responses cannot be held. */
  static @Nullable HeldResponse around(HttpServletResponse response) {
    Container container = Container.of(response);
    return container == null ? null : new HeldResponse(response, container);
  }

  void start() {
    backlog.start();
  }

  void release() throws IOException {
    backlog.release();
  }

  void discard() {
    backlog.discard();
    if (!isCommitted() && containsHeader("Content-Length")) {
      setContentLengthLong(-1);
    }
  }

  /** A late header waits its turn, so that the container ignores it if it would have. */
  @Override
  void change(Runnable change) {
    if (!backlog.mayBeCommitted(getBufferSize()) || container.isIncluding(getResponse())) {
      change.run();
      return;
    }
    try {
      backlog.add(change::run);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    PrintWriter real = super.getWriter();
    if (!backlog.isInUse()) {
      return real;
    }
    if (writer == null) {
      writer = new HeldWriter(real, backlog);
    }
    return writer;
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream real = super.getOutputStream();
    if (!backlog.isInUse()) {
      return real;
    }
    if (stream == null) {
      stream = new HeldStream(real, backlog);
    }
    return stream;
  }

  @Override
  public void flushBuffer() throws IOException {
    backlog.commit(super::flushBuffer);
  }

  @Override
  public boolean isCommitted() {
    return backlog.isCommitted() || super.isCommitted();
  }

  @Override
  public void resetBuffer() {
    requireUncommitted();
    super.resetBuffer();
    backlog.clearOutput();
  }

  @Override
  public void reset() {
    requireUncommitted();
    super.reset();
    backlog.clear();
    writer = null;
    stream = null;
  }

  private void requireUncommitted() {
    if (backlog.isCommitted()) {
      throw new IllegalStateException("Cannot reset a response that has been committed");
    }
  }

  // These end the response, so nothing is left to hold.

  @Override
  public void sendError(int status) throws IOException {
    release();
    super.sendError(status);
  }

  @Override
  public void sendError(int status, String message) throws IOException {
    release();
    super.sendError(status, message);
  }

  @Override
  public void sendRedirect(String location) throws IOException {
    release();
    super.sendRedirect(location);
  }

  @Override
  public void sendRedirect(String location, int status) throws IOException {
    release();
    super.sendRedirect(location, status);
  }

  @Override
  public void sendRedirect(String location, boolean clearBuffer) throws IOException {
    release();
    super.sendRedirect(location, clearBuffer);
  }

  @Override
  public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
    release();
    super.sendRedirect(location, status, clearBuffer);
  }
}
