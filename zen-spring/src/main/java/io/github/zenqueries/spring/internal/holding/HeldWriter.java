package io.github.zenqueries.spring.internal.holding;

import java.io.IOException;
import java.io.PrintWriter;

/** Passes each call to a response's writer: at once, or through the backlog while that holds. */
final class HeldWriter extends PrintWriter {
  private final PrintWriter real;
  private final Backlog backlog;

  HeldWriter(PrintWriter real, Backlog backlog) {
    super(real);
    this.real = real;
    this.backlog = backlog;
  }

  boolean wraps(PrintWriter writer) {
    return real.equals(writer);
  }

  @Override
  public void write(int c) {
    if (backlog.isHolding()) {
      hold(String.valueOf((char) c));
    } else {
      real.write(c);
    }
  }

  @Override
  public void write(char[] text, int offset, int length) {
    if (backlog.isHolding()) {
      hold(new String(text, offset, length));
    } else {
      real.write(text, offset, length);
    }
  }

  @Override
  public void write(String text, int offset, int length) {
    if (backlog.isHolding()) {
      hold(text.substring(offset, offset + length));
    } else {
      real.write(text, offset, length);
    }
  }

  /** Passed on as a call and not as text, because Undertow ends a line with CR LF on any system. */
  @Override
  public void println() {
    if (backlog.isHolding()) {
      attempt(() -> backlog.write(1, real::println));
    } else {
      real.println();
    }
  }

  /**
   * Passed on as a call, because Jetty formats in the response's locale. Held text is formatted at
   * once, since the arguments may change or load lazily.
   */
  @Override
  @SuppressWarnings("AnnotateFormatMethod")
  public PrintWriter format(String format, Object... arguments) {
    if (backlog.isHolding()) {
      hold(String.format(format, arguments));
    } else {
      real.format(format, arguments);
    }
    return this;
  }

  @Override
  public void flush() {
    attempt(() -> backlog.flush(real::flush));
  }

  @Override
  public void close() {
    attempt(() -> backlog.close(real::close));
  }

  @Override
  public boolean checkError() {
    // Asking the real writer would flush it, and so commit the response.
    if (backlog.isHolding()) {
      flush();
      return false;
    }
    return real.checkError();
  }

  private void hold(String text) {
    attempt(() -> backlog.write(text.length(), () -> real.write(text)));
  }

  /** Records an {@code IOException} in place of throwing it, as a {@code PrintWriter} must. */
  private void attempt(Backlog.Call call) {
    try {
      call.make();
    } catch (IOException e) {
      setError();
    }
  }
}
