package io.github.zenqueries.spring.internal.holding;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** A response's writer, behind its backlog. */
final class HeldWriter extends PrintWriter {
  private final PrintWriter real;
  private final Backlog backlog;

  HeldWriter(PrintWriter real, Backlog backlog) {
    super(
        new Writer() {
          @Override
          public void write(char[] text, int offset, int length) throws IOException {
            backlog.write(real, text, offset, length);
          }

          @Override
          public void flush() throws IOException {
            backlog.commit(real::flush);
          }

          @Override
          public void close() throws IOException {
            backlog.commit(real::close);
          }
        });
    this.real = real;
    this.backlog = backlog;
  }

  @Override
  public boolean checkError() {
    return super.checkError() || (!backlog.isInUse() && real.checkError());
  }
}
