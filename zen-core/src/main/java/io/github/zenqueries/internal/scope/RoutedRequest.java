package io.github.zenqueries.internal.scope;

/** The scope of {@code Zen.route}, which is a request where no framework provides one. */
public record RoutedRequest(String requestPath, Request request)
    implements Request.Part, OpenScope.Ending {
  public static OpenScope open(String path) {
    RoutedRequest routed = new RoutedRequest(path, new Request());
    OpenScope scope = OpenScope.open(routed);
    scope.attach(RoutedRequest.class, RoutedRequest.class, () -> routed);
    return scope;
  }

  @Override
  public void ended(boolean inOrder) {
    try {
      if (inOrder) {
        request.refuseRepeats();
      }
    } finally {
      request.end();
    }
  }
}
