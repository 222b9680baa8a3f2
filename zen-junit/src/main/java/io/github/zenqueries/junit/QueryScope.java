package io.github.zenqueries.junit;

import io.github.zenqueries.Zen;
import io.github.zenqueries.junit.internal.recording.Watch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about the SQL that runs from now until it is closed. Nothing is asserted until then,
 * so use it with try-with-resources or end it with {@link #call}.
 *
 * <pre>{@code
 * try (var scope = expectNumQueries(1)) {
 *   pizzas = shop.cheaperThan(12);
 * }
 * int toppings = expectMaxQueries(4).call(shop::menu);
 * }</pre>
 *
 * <p>It belongs to the thread that opened it. If the body of the try throws, that exception comes
 * out, and a failure of the assertion is added to it as suppressed.
 */
public final class QueryScope implements AutoCloseable {
  private final Watch watch;
  private final Runnable verification;
  private boolean closed;

  QueryScope(Watch watch, Runnable verification) {
    this.watch = watch;
    this.verification = verification;
  }

  /**
   * Runs the block, closes this scope and returns the block's value. If the block throws, that
   * exception comes out and nothing is asserted.
   */
  public <T extends @Nullable Object, X extends Throwable> T call(Zen.Call<T, X> block) throws X {
    if (closed) {
      throw new IllegalStateException("This scope is closed; a scope checks one block");
    }
    try (watch) {
      T value = Objects.requireNonNull(block, "block").call();
      close();
      return value;
    } finally {
      closed = true;
    }
  }

  <X extends Throwable> void run(Zen.Task<X> block) throws X {
    this.<Boolean, X>call(
        () -> {
          Objects.requireNonNull(block, "block").run();
          return true;
        });
  }

  /** Stops watching and asserts. Closing it again does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      watch.finish();
      verification.run();
    }
  }
}
