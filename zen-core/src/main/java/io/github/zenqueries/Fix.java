package io.github.zenqueries;

import io.github.zenqueries.internal.explain.FixData;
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
 * in OrderController.list: Zen.prefetch(orders, "items.bakedBy")
 * </pre>
 *
 * <p>A part that could not be found is empty, never guessed. Other causes get advice in words.
 *
 * @serial exclude
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc does take it on a class
public final class Fix implements Serializable {
  private static final long serialVersionUID = 1L;

  private final FixData data;

  Fix(FixData data) {
    this.data = data;
  }

  /** One fix for each root, with all its paths, and each other piece of advice once. */
  public static List<Fix> merge(Collection<Fix> fixes) {
    return FixData.merge(fixes.stream().map(fix -> fix.data).toList()).stream()
        .map(Fix::new)
        .toList();
  }

  /** The controller method to edit, as {@code OrderController.list}. */
  public Optional<String> method() {
    return Optional.ofNullable(data.method());
  }

  /** The model attribute, the body's property, or {@code result} for the whole body. */
  public Optional<String> root() {
    return Optional.ofNullable(data.root());
  }

  /** The paths from the root, as {@code Zen.prefetch} takes them. */
  public List<String> paths() {
    return data.paths();
  }

  /** The line to paste. It is present if the root is. */
  public Optional<String> code() {
    return Optional.ofNullable(data.code());
  }

  /** What to do, without the method to do it in: the {@link #code()} if there is any, or words. */
  public String edit() {
    return data.edit();
  }

  /** Other ways that are safe here, in words. */
  public List<String> alternatives() {
    return data.alternatives();
  }

  /**
   * The most statements that the prefetch runs in place of the lazy loads: one for each step and
   * 500 owners. It runs fewer where one step loads all that another needs. It is 0 for advice in
   * words.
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
