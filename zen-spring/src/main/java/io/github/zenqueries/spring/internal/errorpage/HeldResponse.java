package io.github.zenqueries.spring.internal.errorpage;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import org.springframework.web.util.WebUtils;

/** Keeps a view or body from committing the response, so that the error page can replace it. */
public final class HeldResponse extends HttpServletResponseWrapper {
  private static final int BUFFER = 16 << 20;

  private boolean held;

  public HeldResponse(HttpServletResponse response) {
    super(response);
  }

  /** Does nothing unless the error page is on. */
  public static void hold(HttpServletResponse response, boolean held) {
    HeldResponse wrapper = WebUtils.getNativeResponse(response, HeldResponse.class);
    if (wrapper != null) {
      wrapper.hold(held);
    }
  }

  private void hold(boolean held) {
    this.held = held;
    if (held && getBufferSize() < BUFFER) {
      try {
        setBufferSize(BUFFER);
      } catch (IllegalStateException alreadyWrittenTo) {
        this.held = false;
      }
    }
  }

  @Override
  public void flushBuffer() throws IOException {
    if (!held) {
      super.flushBuffer();
    }
  }

  @Override
  public PrintWriter getWriter() throws IOException {
    return new PrintWriter(super.getWriter()) {
      @Override
      public void flush() {
        if (!held) {
          super.flush();
        }
      }
    };
  }

  @Override
  public ServletOutputStream getOutputStream() throws IOException {
    ServletOutputStream out = super.getOutputStream();
    return new ServletOutputStream() {
      @Override
      public void write(int b) throws IOException {
        out.write(b);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void flush() throws IOException {
        if (!held) {
          out.flush();
        }
      }

      @Override
      public void close() throws IOException {
        out.close();
      }

      @Override
      public boolean isReady() {
        return out.isReady();
      }

      @Override
      public void setWriteListener(WriteListener listener) {
        out.setWriteListener(listener);
      }
    };
  }
}
