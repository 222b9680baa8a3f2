package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.Block;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.internal.explain.ModelSource;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import io.github.zenqueries.internal.report.RefusalWatcher;
import io.github.zenqueries.spring.internal.controller.FixTarget;
import io.github.zenqueries.spring.internal.holding.Hold;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import io.github.zenqueries.spring.internal.servlet.Responses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/**
 * The ban around the writing of one view or body. {@code ViewRendering} and {@code BodyWriting}
 * extend it, and do their writing inside {@link #run}.
 *
 * <p>zen-core asks it, as an adapter, for the route and for the controller method that a fix goes
 * in. After a refusal it drops the held output and clears the response, so that an error page can
 * take its place.
 */
public abstract class ResponseBan implements ModelSource, RefusalWatcher {
  /** The headers that describe the refused page or file, and would be false of an error. */
  private static final Pattern CONTENT_HEADERS =
      Pattern.compile(
          "(?i)content-(type|length|disposition|encoding|language|location|range|digest)"
              + "|repr-digest|accept-ranges|transfer-encoding|etag|last-modified|expires");

  protected final HttpServletRequest request;
  protected final HttpServletResponse response;
  protected final Hold hold;
  private final ServedRequest served;
  private final boolean errorDispatch;

  /** Read when the ban begins, because a controller that the view includes may set another. */
  private final FixTarget fixTarget;

  private @Nullable String endpoint;

  protected ResponseBan(
      HttpServletRequest request, HttpServletResponse response, boolean mayClose) {
    this.request = request;
    this.response = response;
    this.served = ServedRequest.of(request);
    this.errorDispatch = isErrorDispatch(request);
    this.fixTarget = new FixTarget(request, served.exceptionHandler());
    this.hold =
        errorDispatch ? Hold.NONE : Hold.of(response, served.holdsFromTheStart(request), mayClose);
  }

  /** What the view or body is to be written to. */
  public final HttpServletResponse output() {
    return hold.inPlaceOf(response);
  }

  /**
   * Whether the container's error page is being served, or something that it includes or forwards
   * to.
   */
  private static boolean isErrorDispatch(ServletRequest request) {
    return request.getDispatcherType() == DispatcherType.ERROR
        || (request instanceof ServletRequestWrapper wrapper
            && isErrorDispatch(wrapper.getRequest()));
  }

  /**
   * Runs {@code write} with queries disabled, and then sends the output that was held.
   *
   * @throws RefusedResponseException in place of any failure that a refusal has caused
   */
  public final void run(Zen.Task<Exception> write) throws Exception {
    try {
      try (Scope scope = enter()) {
        write.run();
      }
      if (!errorDispatch && !ServedRequest.awaitsAsyncDispatch(request)) {
        served.refuseRepeats(request);
      }
    } catch (Exception e) {
      Optional<QueriesDisabledException> refusal = QueriesDisabledException.findIn(e);
      if (refusal.isEmpty()) {
        throw e;
      }
      hold.discard();
      // Explain mode throws only as the ban ends, so the views that include this one have yet to be
      // told.
      RefusalWatcher.tellAll();
      throw abandon(refusal.get(), request, response);
    } finally {
      hold.release();
    }
  }

  @Override
  public final void refusing() {
    hold.refusing();
  }

  /** Clears the response for an error or, if it is too late, asks the filter to abort it. */
  static RuntimeException abandon(
      QueriesDisabledException refusal, HttpServletRequest request, HttpServletResponse response) {
    RuntimeException failure = new RefusedResponseException(refusal, request);
    if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable first) {
      failure.addSuppressed(first);
    }
    if (WebUtils.isIncludeRequest(request)) {
      // The response belongs to the including page, which may catch the failure.
      return failure;
    }
    if (response.isCommitted()) {
      ServedRequest.of(request).setFailureAfterCommit(failure);
    } else {
      Responses.resetKeeping(response, CONTENT_HEADERS.asMatchPredicate().negate());
      response.setHeader("Cache-Control", "no-store");
    }
    return failure;
  }

  @Override
  public final Class<?> frame() {
    return ResponseBan.class;
  }

  /** True for the frame of {@link #run}. The frames that called it are outside the ban. */
  public static boolean beginsAt(StackFrame frame) {
    return frame.getDeclaringClass() == ResponseBan.class;
  }

  @Override
  public final Block block() {
    return Block.DISABLED;
  }

  @Override
  public final String requestPath() {
    return served.requestPath();
  }

  /** True on the container's error page, where a refusal would hide the error being shown. */
  @Override
  public final boolean reportsOnly() {
    return errorDispatch;
  }

  @Override
  public final String endpoint() {
    if (endpoint == null) {
      endpoint = ServedRequest.endpointOf(request);
    }
    return endpoint;
  }

  @Override
  public final @Nullable String method() {
    return fixTarget.method();
  }

  @Override
  public final @Nullable PrefetchAnnotation annotation() {
    return fixTarget.annotation();
  }
}
