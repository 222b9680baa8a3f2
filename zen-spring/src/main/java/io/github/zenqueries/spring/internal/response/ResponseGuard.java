package io.github.zenqueries.spring.internal.response;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Scope;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jsp.internal.request.RequestPath;
import io.github.zenqueries.spring.internal.errorpage.HeldResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;

/** A ban around the writing of a response, and the clean-up after a refusal. */
public abstract class ResponseGuard implements Adapter {
  /** The request attribute for a failure that came after the response was committed. */
  public static final String BROKEN = ResponseGuard.class.getName() + ".broken";

  protected final HttpServletRequest request;
  protected final HttpServletResponse response;

  protected ResponseGuard(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  public final void run(Zen.Task<Exception> write) throws Exception {
    try (Scope scope = enter()) {
      write.run();
    } catch (Exception e) {
      Optional<QueriesDisabledException> refusal = QueriesDisabledException.findIn(e);
      if (refusal.isEmpty() || block() == null) {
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
    return ResponseGuard.class;
  }

  @Override
  public void describe(Description description) {
    description.route(RequestPath.of(request));
    // The container has no second error page to fall back on, so a refusal would hide the first
    // error.
    if (request.getDispatcherType() == DispatcherType.ERROR) {
      description.reportOnly();
    }
  }

  @Override
  public Object fingerprint() {
    return List.of(RequestPath.of(request), request.getDispatcherType());
  }

  /** Error handlers often show a message to the client, so this one holds no SQL and no source. */
  private static final class RefusedResponseException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RefusedResponseException(QueriesDisabledException refusal) {
      super("A query was refused while the response was being written", refusal);
    }
  }
}
