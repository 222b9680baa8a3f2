package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.report.Findings;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/**
 * A response whose output can be held in a {@link Backlog}. Headers are never held.
 *
 * <p>Only the container and the filters know whether that output would have committed the response.
 * So before a call that depends on it, such as {@code resetBuffer()}, they get the output, and the
 * answer is theirs.
 */
final class HeldResponse extends HttpServletResponseWrapper {
  /** In bytes of a stream, or characters of a writer. */
  private static final int LIMIT = 16 << 20;

  /**
   * The limit in production, where holding starts at a refusal. It is enough for what a view's own
   * buffers still write as they are closed.
   */
  private static final int LIMIT_AFTER_REFUSAL = 64 << 10;

  private final Backlog backlog = new Backlog();

  /** While false, callers get the container's own writer and stream, as downloads must. */
  private volatile boolean watching;

  private boolean ended;
  private @Nullable HeldWriter writer;
  private @Nullable HeldStream stream;

  HeldResponse(HttpServletResponse response) {
    super(response);
  }

  /** Wraps the writers and streams that are taken from now on, and holds their output if asked. */
  void start(boolean hold) {
    if (!ended) {
      watching = true;
      if (hold) {
        hold(LIMIT);
      }
    }
  }

  void refusing() {
    if (watching) {
      hold(LIMIT_AFTER_REFUSAL);
      backlog.noteRefusal();
    }
  }

  private void hold(int limit) {
    Suspension suspension = backlog.isHolding() ? null : Suspension.of(getResponse());
    if (suspension != null) {
      backlog.hold(suspension, limit);
    }
  }

  /** Gives the container the output so far, unless there has been a violation. */
  private void catchUp() {
    if (backlog.isHolding()) {
      try {
        backlog.replayIfClean();
      } catch (IOException e) {
        Log.debug("The client of a held response is gone", e);
      }
    }
  }

  /**
   * Prepares a forward, and returns the response to use for it.
   *
   * <p>A forward drops earlier output, and Jetty does that to its own buffer without a call to any
   * wrapper, so held output has to be there by then. If nothing is held this wrapper steps aside,
   * because Undertow sends no {@code Content-Length} after a forward with a wrapped response.
   */
  ServletResponse forForward(ServletResponse given) {
    catchUp();
    return equals(given) && !backlog.isHolding() ? getResponse() : given;
  }

  /** Sends what was held, unless a ban in explain mode is going to refuse it. */
  void release() throws IOException {
    if (Findings.arePending()) {
      discard();
    } else {
      end();
      backlog.release();
    }
  }

  void discard() {
    end();
    backlog.discard();
  }

  private void end() {
    ended = true;
    watching = false;
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    // Undertow ends a forward by asking for the writer. Unless the response is committed, that
    // gives bytes already written to the stream the default charset.
    if (stream != null) {
      catchUp();
    }
    PrintWriter real = super.getWriter();
    if (!watching) {
      return real;
    }
    if (writer == null || !writer.wraps(real)) {
      writer = new HeldWriter(real, backlog);
    }
    return writer;
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream real = super.getOutputStream();
    if (!watching) {
      return real;
    }
    if (stream == null || !stream.wraps(real)) {
      stream = new HeldStream(real, backlog);
    }
    return stream;
  }

  @Override
  public void flushBuffer() throws IOException {
    backlog.flush(super::flushBuffer);
  }

  @Override
  public boolean isCommitted() {
    catchUp();
    return super.isCommitted();
  }

  @Override
  public void setStatus(int status) {
    // An included controller that returns a ResponseEntity sets 200 again, in mid-page.
    if (status != getStatus()) {
      catchUp();
    }
    super.setStatus(status);
  }

  @Override
  public void resetBuffer() {
    catchUp();
    super.resetBuffer();
    backlog.clear();
  }

  @Override
  public void reset() {
    catchUp();
    super.reset();
    stream = null;
    backlog.clear();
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
