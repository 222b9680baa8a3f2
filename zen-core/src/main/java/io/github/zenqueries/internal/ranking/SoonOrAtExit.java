package io.github.zenqueries.internal.ranking;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Runs a task a second after it is asked for, or when the JVM exits if that is sooner. While
 * nothing is due there is no thread and no shutdown hook, so a policy that is never closed leaks
 * nothing.
 */
final class SoonOrAtExit {
  private static final long DELAY_MILLIS = 1_000;

  private final Runnable task;
  private final AtomicBoolean due = new AtomicBoolean();

  SoonOrAtExit(Runnable task) {
    this.task = task;
  }

  void ask() {
    if (!due.compareAndSet(false, true)) {
      return;
    }
    Thread hook = thread(this::run);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      run();
      return;
    }
    thread(() -> runLater(hook)).start();
  }

  private void runLater(Thread hook) {
    try {
      Thread.sleep(DELAY_MILLIS);
    } catch (InterruptedException hurried) {
      // The task runs now. With the flag set again, it could not lock a file.
    }
    run();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook runs the task once more, which does no harm.
    }
  }

  private void run() {
    due.set(false);
    task.run();
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "zen-queries report", 0, false);
    thread.setDaemon(true);
    return thread;
  }
}
