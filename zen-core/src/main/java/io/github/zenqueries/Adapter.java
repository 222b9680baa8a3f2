package io.github.zenqueries;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Plugs a template engine, serializer or ORM into the guard.
 *
 * <p>An adapter {@linkplain #enter() enters} a scope around its work. The guard asks it questions
 * only when a statement is executed inside that scope, so the adapter can look at its engine's live
 * state and costs nothing while no SQL runs.
 *
 * <pre>{@code
 * record Rendering(String name) implements Adapter {
 *   public Block block() {
 *     return Block.DISABLED;
 *   }
 *
 *   public void describe(Description description) {
 *     var spot = new Description.Spot(new Position(name, engine.line(), null), engine.expression());
 *     description.template(List.of(spot), List.of());
 *   }
 * }
 *
 * try (Scope scope = new Rendering(name).enter()) {
 *   engine.render(name, model);
 * }
 * }</pre>
 *
 * <p>No answer is remembered. An adapter may run no SQL while it answers, and if {@link #describe}
 * throws, that is logged once and the statement is judged without its facts.
 */
public interface Adapter {
  /** The block in force at this moment, or null if the adapter only describes. Must be cheap. */
  default @Nullable Block block() {
    return null;
  }

  /**
   * The class with one stack frame that spans the scope. It marks where the ban begins. With null,
   * entering a ban records the stack instead, which takes a few microseconds.
   */
  default @Nullable Class<?> frame() {
    return null;
  }

  /**
   * Whether this adapter's ban applies to a statement reached through these frames, innermost
   * first. Reading them walks the stack.
   */
  default boolean covers(List<StackWalker.StackFrame> frames) {
    return true;
  }

  /** The URL path being served, which can choose the mode. The outermost adapter's stands. */
  default @Nullable String requestPath() {
    return null;
  }

  /** Whether a violation inside this scope is to be reported but not refused. */
  default boolean reportsOnly() {
    return false;
  }

  /** Adds what the adapter knows about the statement being executed. Inner scopes go first. */
  default void describe(Description description) {}

  /**
   * Is never called.
   *
   * @deprecated Every statement is described afresh.
   */
  @Deprecated
  default Object fingerprint() {
    return getClass();
  }

  /**
   * Whether the engine may fail without closing this adapter's scope. Closing a scope around it is
   * then no error, and the adapter must itself notice that its work is over. If no other kind of
   * scope surrounds it, the thread holds it only weakly.
   */
  default boolean mayBeAbandoned() {
    return false;
  }

  /** Opens a scope for this adapter on this thread. */
  default Scope enter() {
    return Scope.open(this);
  }

  /** The innermost adapter of this type that is open on this thread. */
  static <T extends Adapter> @Nullable T innermost(Class<T> type) {
    return Scope.innermost(type);
  }

  /** The object made by {@link #state(Class, Supplier)}, if there is one. */
  static <T> @Nullable T state(Class<T> type) {
    return Scope.state(type);
  }

  /** The one object of this type that lives until this thread's outermost scope closes. */
  static <T> T state(Class<T> type, Supplier<T> initial) {
    return Scope.state(type, initial);
  }
}
