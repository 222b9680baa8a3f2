package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import io.github.zenqueries.internal.former.FormerlyNamed;
import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.response.ResponseBan;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The ban around the handling of one return value, made by {@link GuardedHandlers}. It covers only
 * the writing of a body, so a value that turns out to be a view or a stream is not affected.
 *
 * <p>{@link LastAdvice} normally tells it when the writing starts. An application's own return
 * value handler may bypass advice; then {@link WatchedResponse} and {@link WritingFrames} tell.
 */
final class BodyWriting extends ResponseBan implements FormerlyNamed {
  private final ReturnedValue returned;

  /** Whether all advice has run, and a converter has been chosen. */
  private boolean converting;

  /** Whether a handler has taken the response's stream or writer for itself. */
  private boolean byHand;

  /**
   * The serializer's open objects and arrays, innermost first; null until it has begun to write.
   */
  private Supplier<@Nullable List<JsonPath.Step>> steps = () -> null;

  BodyWriting(
      ReturnedValue returned,
      HttpServletRequest request,
      HttpServletResponse response,
      boolean mayClose) {
    super(request, response, mayClose);
    this.returned = returned;
  }

  /** Called by {@link LastAdvice}, just before a message converter writes. */
  void startConverting() {
    if (!converting) {
      returned.loadIfOpaque();
      hold.start();
      steps = () -> null;
      converting = true;
    }
  }

  /** Called by {@link WatchedResponse}, when a handler takes the stream or writer. */
  void startByHand() {
    if (!byHand && !returned.isDownload()) {
      byHand = true;
    }
  }

  /** Starts the hold now, for a return value handler that may write without calling advice. */
  void startHoldEarly() {
    if (!returned.isDownload()) {
      hold.start();
    }
  }

  /**
   * Called when Jackson starts to serialize, with the way to read that generator's position. It is
   * ignored while an earlier generator is still writing, as when a getter calls {@code
   * writeValueAsString}. Where {@link LastAdvice} has not run, a generator with no open object
   * counts as finished.
   */
  static void follow(Supplier<@Nullable List<JsonPath.Step>> steps) {
    BodyWriting writing = Adapter.innermost(BodyWriting.class);
    if (writing != null) {
      List<JsonPath.Step> open = writing.openSteps();
      if (open == null || (open.isEmpty() && !writing.converting)) {
        writing.steps = steps;
      }
    }
  }

  private @Nullable List<JsonPath.Step> openSteps() {
    try {
      return steps.get();
    } catch (RuntimeException | LinkageError e) {
      Log.warnOnce(JacksonPaths.NO_PATH, e);
      return null;
    }
  }

  private boolean isWriting(List<StackFrame> frames) {
    return (converting && WritingFrames.areConverting(frames))
        || WritingFrames.areWriting(frames, byHand);
  }

  @Override
  public @Nullable Object body() {
    return returned.body();
  }

  @Override
  public boolean covers(List<StackFrame> frames) {
    return isWriting(frames)
        && !returned.isBeingLoaded(frames)
        && !isReturnedCollectionLoading(frames);
  }

  /**
   * True if a returned lazy collection is loading its own elements, which is allowed. Normally
   * {@link #startConverting} loads it beforehand. Without that call, the load is known by a
   * serializer that has not yet opened an array or written a name.
   */
  private boolean isReturnedCollectionLoading(List<StackFrame> frames) {
    List<JsonPath.Step> open = converting ? null : openSteps();
    return open != null
        && open.stream().allMatch(step -> !step.array() && step.name() == null)
        && returned.isRunningCollection(frames);
  }

  @Override
  public void describe(Description description) {
    if (!description.hasPosition() && isWriting(description.frames())) {
      JsonPath path = path(description.frames());
      description.body(endpoint(), path.text(), path.shape());
      description.owners(path.owners());
    }
  }

  @Override
  public String formerPlace(List<StackFrame> frames) {
    return ServedRequest.endpointOf(request, RequestPath.of(request))
        + " "
        + path(frames).formerShape();
  }

  private JsonPath path(List<StackFrame> frames) {
    return JsonPath.of(Objects.requireNonNullElse(openSteps(), List.of()), frames);
  }
}
