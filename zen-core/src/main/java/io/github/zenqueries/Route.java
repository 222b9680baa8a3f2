package io.github.zenqueries;

/** The URL path that a thread is serving. */
record Route(String path) implements Adapter {
  @Override
  public Object fingerprint() {
    return path;
  }

  @Override
  public void describe(Description description) {
    description.route(path);
  }
}
