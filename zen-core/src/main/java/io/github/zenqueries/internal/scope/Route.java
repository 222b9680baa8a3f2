package io.github.zenqueries.internal.scope;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Description;

/** The URL path that a thread is serving. */
public record Route(String path) implements Adapter {
  @Override
  public Object fingerprint() {
    return path;
  }

  @Override
  public void describe(Description description) {
    description.route(path);
  }
}
