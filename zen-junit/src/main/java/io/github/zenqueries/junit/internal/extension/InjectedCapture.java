package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.hibernate.OpenSessions;
import io.github.zenqueries.junit.internal.recording.Watch;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The capture that a test takes as a parameter. JUnit resolves parameters on its own thread, but a
 * timeout may run the test on another, so the capture is handed over.
 */
final class InjectedCapture {
  private final QueryCapture capture;
  private final Runnable handedOver;
  private Runnable test = () -> {};

  InjectedCapture(Watch.Options options) {
    if (options.freshSession()) {
      // The writes that the fixture left behind are not the test's.
      OpenSessions.flushAndClear();
    }
    capture = options.allThreads() ? Zen.captureAllThreads() : Zen.capture();
    handedOver = Zen.wrap(() -> test.run());
  }

  QueryCapture capture() {
    return capture;
  }

  void around(Zen.Task<Throwable> body) throws Throwable {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    test =
        () -> {
          try {
            body.run();
          } catch (Throwable e) {
            thrown.set(e);
          }
        };
    handedOver.run();
    Throwable failure = thrown.get();
    if (failure != null) {
      throw failure;
    }
  }
}
