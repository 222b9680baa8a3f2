package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.report.Findings;
import jakarta.servlet.ServletOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a response has been spared, in order. The container gets the same calls later, so
 * it commits at the same point and chooses the same headers.
 *
 * <p>It is synchronized because a view that forwards may start work on another thread.
 */
final class Backlog {
  /** In bytes of a stream, or characters of a writer. */
  private static final int LIMIT = 16 << 20;

  /** What a call counts against the limit, besides what it writes. */
  private static final int CALL = 16;

  interface Call {
    void make() throws IOException;
  }

  private record Bytes(OutputStream out, ByteArrayOutputStream held) implements Call {
    @Override
    public void make() throws IOException {
      held.writeTo(out);
    }
  }

  private record Text(Writer out, StringBuilder held) implements Call {
    @Override
    public void make() throws IOException {
      out.write(held.toString());
    }
  }

  private record Print(ServletOutputStream out, String text) implements Call {
    @Override
    public void make() throws IOException {
      out.print(text);
    }
  }

  private enum State {
    /** Calls are made at once: the value being handled may be a stream or a download. */
    WAITING,
    HOLDING,
    /** Past the limit, calls are made at once, until a refusal is certain. */
    OVERFLOWED,
    /** Past the limit and certain to be refused, calls are dropped. */
    DOOMED,
    ENDED
  }

  private final Container container;
  private final List<Call> calls = new ArrayList<>();
  private State state = State.WAITING;
  private long size;
  private boolean committed;

  Backlog(Container container) {
    this.container = container;
  }

  synchronized void start() {
    if (state == State.WAITING) {
      state = State.HOLDING;
    }
  }

  @SuppressWarnings("ReferenceEquality")
  synchronized void write(OutputStream out, byte[] bytes, int offset, int length)
      throws IOException {
    if (!holds(length)) {
      pass(() -> out.write(bytes, offset, length));
    } else if (last() instanceof Bytes last && last.out() == out) {
      last.held().write(bytes, offset, length);
    } else {
      ByteArrayOutputStream held = new ByteArrayOutputStream();
      held.write(bytes, offset, length);
      calls.add(new Bytes(out, held));
    }
  }

  @SuppressWarnings("ReferenceEquality")
  synchronized void write(Writer out, char[] text, int offset, int length) throws IOException {
    if (!holds(length)) {
      pass(() -> out.write(text, offset, length));
    } else if (last() instanceof Text last && last.out() == out) {
      last.held().append(text, offset, length);
    } else {
      calls.add(new Text(out, new StringBuilder().append(text, offset, length)));
    }
  }

  synchronized void print(ServletOutputStream out, String text) throws IOException {
    add(CALL + String.valueOf(text).length(), new Print(out, text));
  }

  /** A flush or a close. */
  synchronized void commit(Call call) throws IOException {
    add(call);
    committed |= state == State.HOLDING;
  }

  synchronized void add(Call call) throws IOException {
    add(CALL, call);
  }

  private void add(int weight, Call call) throws IOException {
    if (holds(weight)) {
      calls.add(call);
    } else {
      pass(call);
    }
  }

  private @Nullable Call last() {
    return calls.isEmpty() ? null : calls.get(calls.size() - 1);
  }

  private boolean holds(int more) throws IOException {
    if (state != State.HOLDING || container.isSuspended()) {
      return false;
    }
    size += more;
    if (size > LIMIT) {
      state = State.OVERFLOWED;
      if (!Findings.arePending()) {
        Log.warn(
            "A response has passed the 16 MiB that can be held back, and is being sent. A refusal from here on cuts the connection.");
        replay();
      }
      calls.clear();
    }
    return state == State.HOLDING;
  }

  private void pass(Call call) throws IOException {
    if (state == State.OVERFLOWED && Findings.arePending()) {
      state = State.DOOMED;
    }
    if (state != State.DOOMED) {
      call.make();
    }
  }

  /** Whether the response would be committed by now, had it not been held. */
  synchronized boolean isCommitted() {
    return state == State.HOLDING && committed;
  }

  /** Whether it might be: only the container knows when its buffers are full. */
  synchronized boolean mayBeCommitted(int bufferSize) {
    return state == State.HOLDING && (committed || size >= bufferSize);
  }

  synchronized boolean isInUse() {
    return state != State.WAITING && state != State.ENDED;
  }

  synchronized void clearOutput() {
    calls.removeIf(call -> call instanceof Bytes || call instanceof Text || call instanceof Print);
    size = 0;
  }

  synchronized void clear() {
    calls.clear();
    size = 0;
  }

  synchronized void release() throws IOException {
    State before = state;
    state = State.ENDED;
    if (before == State.HOLDING) {
      boolean suspended = container.resume();
      replay();
      if (suspended) {
        container.suspend();
      }
    }
  }

  synchronized void discard() {
    state = State.ENDED;
    calls.clear();
    container.resume();
  }

  private void replay() throws IOException {
    try {
      for (Call call : calls) {
        call.make();
      }
    } finally {
      calls.clear();
    }
  }
}
