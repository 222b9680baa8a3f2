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
 * <p>Paths are in the mapping's names, whatever {@code @JsonProperty} calls them. They are found by
 * searching what is already loaded, from the model or the returned value, and only when there is a
 * violation. A step that was read twice in a row gets a {@code *}, unless nested loops of a
 * template read it.
 *
 * <p>The {@linkplain #code() call of Zen.prefetch} names its root as follows:
 *
 * <ul>
 *   <li>{@code orders}: a model or request attribute, or a property of the returned value. It is
 *       one entity, or a list, {@code Page}, array, {@code Optional} or map of them.
 *   <li>{@code board.orders()} or {@code board.getOrders()}: in a record or bean.
 *   <li>{@code lists.get("orders")}: in a map whose keys are literals in the source. Other keys are
 *       data, and are never printed.
 *   <li>{@code rows.stream().map(row -> row.order()).toList()}: in a list of records, beans or
 *       arrays.
 *   <li>{@code counts.keySet()}: the keys of a map.
 *   <li>{@code result}: the returned value, or the body of a {@code ResponseEntity}.
 *   <li>{@code result.getContent()}: in a {@code PagedModel}, or a model of HATEOAS.
 * </ul>
 *
 * <p>If no root leads to the load, the fix says what is known: {@code call Zen.prefetch on the
 * Order entities, with "items"}. So it does without Spring MVC, and for a root in a session
 * attribute, an interface projection or a private field without a getter.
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

  /**
   * Other ways that are safe here, in words. For a lazy load in a ban they can be:
   *
   * <ul>
   *   <li>The call of {@code Zen.prefetch}.
   *   <li>The annotation on a {@code @ControllerAdvice} class, if a layout or another shared
   *       template reads the attribute.
   *   <li>An {@code @EntityGraph}, if every step is a to-one association. With a collection it
   *       would multiply rows, page in memory before Hibernate 7.4, and fail on two lists. It has
   *       {@code type = LOAD}, since the default makes eager associations lazy.
   *   <li>Counting in the query, if the template asks only for a collection's size.
   * </ul>
   */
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
