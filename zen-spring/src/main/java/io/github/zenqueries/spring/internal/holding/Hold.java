package io.github.zenqueries.spring.internal.holding;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the output of one view or body from the client, so that an error can take its place. Each
 * {@code ResponseBan} has one, and this is the package's only entry.
 *
 * <p>In explain mode and for the error page, output is held from the start. Otherwise it is held
 * only once a refusal has been thrown. Without that, a view that writes in try-with-resources would
 * close the response, and the client would take half a file for a whole one.
 */
public final class Hold {
  /** Leaves the response unwrapped, and does nothing. */
  public static final Hold NONE = new Hold(null, false);

  private final @Nullable HeldResponse held;
  private final boolean fromTheStart;

  private Hold(@Nullable HeldResponse held, boolean fromTheStart) {
    this.held = held;
    this.fromTheStart = fromTheStart;
  }

  /**
   * Makes the hold for one view or body.
   *
   * @param fromTheStart whether to hold all output, and not just what follows a refusal
   * @param mayClose whether the code that writes might close the response as it fails. If not, the
   *     response is not even wrapped in production.
   */
  public static Hold of(HttpServletResponse response, boolean fromTheStart, boolean mayClose) {
    return fromTheStart || mayClose ? new Hold(new HeldResponse(response), fromTheStart) : NONE;
  }

  /** What to write to in place of {@code response}. */
  public HttpServletResponse inPlaceOf(HttpServletResponse response) {
    return held == null ? response : held;
  }

  /** What to give a view in place of {@code request}. */
  public HttpServletRequest inPlaceOf(HttpServletRequest request) {
    return held == null ? request : new ForwardingRequest(request, held);
  }

  /** Call before the writing begins: a stream or writer that was taken earlier is never held. */
  public void start() {
    if (held != null) {
      held.start(fromTheStart);
    }
  }

  /** A refusal is being thrown: holds the output from now on, if it is not held yet. */
  public void refusing() {
    if (held != null) {
      held.refusing();
    }
  }

  /** Sends what was held, or drops it if a ban around this one has findings and so will refuse. */
  public void release() throws IOException {
    if (held != null) {
      held.release();
    }
  }

  public void discard() {
    if (held != null) {
      held.discard();
    }
  }
}
