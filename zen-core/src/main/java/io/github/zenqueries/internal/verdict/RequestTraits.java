package io.github.zenqueries.internal.verdict;

import io.github.zenqueries.Adapter;
import org.jspecify.annotations.Nullable;

/** What a verdict needs to know of the request being served. Inner scopes speak first. */
public final class RequestTraits {
  private @Nullable String path;
  private boolean reportOnly;

  public void read(Adapter adapter) {
    String served = adapter.requestPath();
    if (served != null) {
      setPath(served);
    }
    reportOnly |= adapter.reportsOnly();
  }

  /** The outermost stands: it is the one before any forward. */
  public void setPath(String path) {
    this.path = path;
  }

  public void setReportOnly() {
    reportOnly = true;
  }

  public @Nullable String path() {
    return path;
  }

  public boolean isReportOnly() {
    return reportOnly;
  }
}
