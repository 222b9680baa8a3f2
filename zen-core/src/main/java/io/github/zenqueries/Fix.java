package io.github.zenqueries;

import io.github.zenqueries.internal.explain.FixData;
import io.github.zenqueries.internal.explain.PrefetchAnnotation;
import io.github.zenqueries.internal.explain.PrefetchFix;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The edit that removes one or more violations. For a lazy load of Hibernate's, {@link #toString()}
 * reads:
 *
 * <pre>
 * on OrderController.list: &#64;Prefetch("orders.items.bakedBy")
 * </pre>
 *
 * <p>A part that could not be found is empty, never guessed. Other causes get a sentence.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take it on a class
public final class Fix implements Serializable {
  private static final long serialVersionUID = 1L;

  final FixData data;

  Fix(FixData data) {
    this.data = data;
  }

  /**
   * One fix for each root, with all its paths, and each sentence once. The roots of one handler all
   * get the same {@link #annotation()}, which serves them together.
   */
  public static List<Fix> merge(Collection<Fix> fixes) {
    return FixData.merge(fixes.stream().map(fix -> fix.data).toList()).stream()
        .map(Fix::new)
        .toList();
  }

  /** The method to edit, as {@code OrderController.list}. */
  public Optional<String> method() {
    return Optional.ofNullable(data.method());
  }

  /** The model attribute, the body's property, or {@code result} for the whole body. */
  public Optional<String> root() {
    return prefetch().map(PrefetchFix::root);
  }

  /** The paths from the root, as {@code Zen.prefetch} takes them. */
  public List<String> paths() {
    return data.paths();
  }

  /** The call of {@code Zen.prefetch}. It is present if the root is. */
  public Optional<String> code() {
    return prefetch().map(PrefetchFix::code);
  }

  /**
   * The {@code @Prefetch} to paste, in place of any that its target has now. It is empty where
   * there is no handler or no open session.
   */
  public Optional<String> annotation() {
    return prefetch().map(PrefetchFix::annotation).map(PrefetchAnnotation::code);
  }

  /**
   * Where the {@link #annotation()} goes: {@code OrderController.list}, or {@code class
   * OrderController} if the handler is inherited.
   */
  public Optional<String> annotationTarget() {
    return prefetch().map(PrefetchFix::annotation).map(PrefetchAnnotation::target);
  }

  private Optional<PrefetchFix> prefetch() {
    return data instanceof PrefetchFix prefetch ? Optional.of(prefetch) : Optional.empty();
  }

  /** What to do, without where: the {@link #annotation()}, else the {@link #code()}, else words. */
  public String edit() {
    return data.edit();
  }

  /** Other ways that are safe here, in words. */
  public List<String> alternatives() {
    return data.alternatives();
  }

  /**
   * The most statements that the prefetch runs in place of the lazy loads: one for each step and
   * 500 owners. It runs fewer where one step loads all that another needs. A step with a star
   * counts as deep as this response read. It is 0 for a sentence.
   */
  public int statements() {
    return data.statements();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fix fix && data.equals(fix.data);
  }

  @Override
  public int hashCode() {
    return data.hashCode();
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
