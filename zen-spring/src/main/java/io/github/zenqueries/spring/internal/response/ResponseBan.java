package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import io.github.zenqueries.spring.internal.errorpage.HeldResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.StackWalker.StackFrame;
import java.util.Optional;

/** A ban around the writing of a response, and the clean-up after a refusal. */
public abstract class ResponseBan implements Adapter {
  /** The request attribute for a failure that came after the response was committed. */
  public static final String BROKEN = ResponseBan.class.getName() + ".broken";

  protected final HttpServletRequest request;
  protected final HttpServletResponse response;
  private final boolean errorPage;

  protected ResponseBan(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
    this.errorPage = isErrorDispatch(request);
  }

  /** An include or forward from the error page changes the type, but only of its own wrapper. */
  private static boolean isErrorDispatch(ServletRequest request) {
    return request.getDispatcherType() == DispatcherType.ERROR
        || (request instanceof ServletRequestWrapper wrapper
            && isErrorDispatch(wrapper.getRequest()));
  }

  public final void run(Zen.Task<Exception> write) throws Exception {
    try (Scope scope = enter()) {
      write.run();
    } catch (Exception e) {
      Optional<QueriesDisabledException> refusal = QueriesDisabledException.findIn(e);
      if (refusal.isEmpty()) {
        throw e;
      }
      throw abandon(refusal.get());
    } finally {
      HeldResponse.hold(response, false);
    }
  }

  private RuntimeException abandon(QueriesDisabledException refusal) {
    RuntimeException failure = new RefusedResponseException(refusal);
    if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Throwable first) {
      failure.addSuppressed(first);
    }
    if (response.isCommitted()) {
      request.setAttribute(BROKEN, failure);
    } else {
      response.resetBuffer();
      // A leftover text/html would keep an error handler from answering in JSON.
      response.setContentType(null);
      response.setHeader("Cache-Control", "no-store");
    }
    return failure;
  }

  @Override
  public final Class<?> frame() {
    return ResponseBan.class;
  }

  /** Whether the frame is the one at which such a ban begins. */
  public static boolean beginsAt(StackFrame frame) {
    return frame.getDeclaringClass() == ResponseBan.class;
  }

  @Override
  public final Block block() {
    return Block.DISABLED;
  }

  @Override
  public final String requestPath() {
    return RequestPath.of(request);
  }

  /** The container has no second error page, so a refusal would hide the first error. */
  @Override
  public final boolean reportsOnly() {
    return errorPage;
  }

  /** Error handlers often show a message to the client, so this one holds no SQL and no source. */
  private static final class RefusedResponseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RefusedResponseException(QueriesDisabledException refusal) {
      super("A query was refused while the response was being written", refusal);
    }
  }
}
