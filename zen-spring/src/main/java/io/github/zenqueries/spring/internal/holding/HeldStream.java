package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.IOException;

/** A response's stream, behind its backlog. */
final class HeldStream extends ServletOutputStream {
  private final ServletOutputStream out;
  private final Backlog backlog;

  HeldStream(ServletOutputStream out, Backlog backlog) {
    this.out = out;
    this.backlog = backlog;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    backlog.write(out, bytes, offset, length);
  }

  /** Containers differ in how they encode it. */
  @Override
  public void print(String text) throws IOException {
    backlog.print(out, text);
  }

  @Override
  public void flush() throws IOException {
    backlog.commit(out::flush);
  }

  @Override
  public void close() throws IOException {
    backlog.commit(out::close);
  }

  @Override
  public boolean isReady() {
    return out.isReady();
  }

  @Override
  public void setWriteListener(WriteListener listener) {
    out.setWriteListener(listener);
  }
}
