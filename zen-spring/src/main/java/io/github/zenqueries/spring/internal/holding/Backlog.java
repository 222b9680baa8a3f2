package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.report.Findings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The writes, flushes and closes of a {@link HeldResponse} that the container has not been given
 * yet, in order. The container gets the same calls later, so it fills its buffer and commits as it
 * would have.
 *
 * <p>It is synchronized because a view that forwards may start work on another thread.
 */
final class Backlog {
  /** What a write counts against the limit, besides its bytes or characters. */
  private static final int OVERHEAD = 16;

  interface Call {
    void make() throws IOException;
  }

  private final List<Call> calls = new ArrayList<>();

  /** Null unless calls are being held. */
  private volatile @Nullable Suspension suspension;

  private int limit;
  private long size;
  private boolean refusalThrown;

  /** Holds the calls that follow, up to {@code limit} bytes or characters at a time. */
  synchronized void hold(Suspension suspension, int limit) {
    this.suspension = suspension;
    this.limit = limit;
  }

  /** Takes no lock, so that a response which is not held pays nothing. */
  boolean isHolding() {
    return suspension != null;
  }

  synchronized void noteRefusal() {
    refusalThrown = true;
  }

  /**
   * Holds one write. Past the limit, all that is held is sent, or dropped if explain mode is going
   * to refuse the response anyway.
   */
  synchronized void write(int length, Call write) throws IOException {
    add(write);
    size += OVERHEAD + length;
    if (size <= limit) {
      return;
    }
    if (Findings.arePending()) {
      clear();
      return;
    }
    if (!refusalThrown && isHolding()) {
      Log.warn(
          "A response has passed the 16 MiB that can be held back, and is being sent. A refusal from here on cuts the connection.");
    }
    replay();
  }

  void flush(Call flush) throws IOException {
    if (isHolding()) {
      add(flush);
    } else {
      flush.make();
    }
  }

  /** Holds a close only after a violation. Without one the response is whole, and is sent now. */
  void close(Call close) throws IOException {
    if (isHolding()) {
      add(close);
      replayIfClean();
    } else {
      close.make();
    }
  }

  private synchronized void add(Call call) throws IOException {
    if (canDeliver()) {
      calls.add(call);
    } else {
      call.make();
    }
  }

  /**
   * False if nothing is being held, or if Tomcat would now drop the output: see {@link Suspension}.
   */
  private boolean canDeliver() {
    Suspension current = suspension;
    return current != null && !current.isOn();
  }

  /**
   * Gives the container what is held, and goes on holding. Does nothing once there is a violation:
   * a failing JSP, for one, asks {@code isCommitted()}, and that must not send half a page.
   */
  synchronized void replayIfClean() throws IOException {
    if (canDeliver() && !refusalThrown && !Findings.arePending()) {
      replay();
    }
  }

  synchronized void clear() {
    calls.clear();
    size = 0;
  }

  /** Gives the container what is held, and holds no more. */
  synchronized void release() throws IOException {
    Suspension current = suspension;
    if (current == null) {
      return;
    }
    boolean suspended = current.lift();
    try {
      replay();
    } finally {
      suspension = null;
    }
    if (suspended) {
      current.restore();
    }
  }

  /** Drops what is held, holds no more, and leaves the response open for an error. */
  synchronized void discard() {
    Suspension current = suspension;
    if (current != null) {
      current.lift();
    }
    suspension = null;
    clear();
  }

  private void replay() throws IOException {
    try {
      for (Call call : calls) {
        call.make();
      }
    } finally {
      clear();
    }
  }
}
