package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/** Passes each call to a response's stream: at once, or through the backlog while that holds. */
final class HeldStream extends ServletOutputStream {
  private final ServletOutputStream real;
  private final Backlog backlog;

  HeldStream(ServletOutputStream real, Backlog backlog) {
    this.real = real;
    this.backlog = backlog;
  }

  boolean wraps(ServletOutputStream stream) {
    return real.equals(stream);
  }

  @Override
  public void write(int b) throws IOException {
    if (backlog.isHolding()) {
      backlog.write(1, () -> real.write(b));
    } else {
      real.write(b);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (backlog.isHolding()) {
      Objects.checkFromIndexSize(offset, length, bytes.length);
      byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
      backlog.write(length, () -> real.write(copy, 0, length));
    } else {
      real.write(bytes, offset, length);
    }
  }

  /** Passed on as text, because containers differ in how they encode it. */
  @Override
  public void print(String text) throws IOException {
    if (backlog.isHolding()) {
      backlog.write(String.valueOf(text).length(), () -> real.print(text));
    } else {
      real.print(text);
    }
  }

  @Override
  public void flush() throws IOException {
    backlog.flush(real::flush);
  }

  @Override
  public void close() throws IOException {
    backlog.close(real::close);
  }

  @Override
  public boolean isReady() {
    return real.isReady();
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    real.setWriteListener(listener);
  }
}
