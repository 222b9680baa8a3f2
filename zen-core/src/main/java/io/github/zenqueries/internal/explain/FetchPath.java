package io.github.zenqueries.internal.explain;

import io.github.zenqueries.internal.lazy.Reference;

/**
 * A path as {@code Zen.prefetch} takes it.
 *
 * @param text empty for the roots themselves
 * @param joinable whether an entity graph can fetch each step without multiplying rows
 */
record FetchPath(String text, int length, boolean joinable) {
  static final FetchPath START = new FetchPath("", 0, true);

  FetchPath then(Reference step) {
    return new FetchPath(
        length == 0 ? step.attribute() : text + "." + step.attribute(),
        length + 1,
        joinable && step.joinable());
  }
}
