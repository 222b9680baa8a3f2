package io.github.zenqueries.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Loads what a view or response body will read, after the handler has returned and before queries
 * are disabled. It takes the statements that {@code Zen.prefetch} would, and needs an open session.
 *
 * <pre>
 * &#64;Prefetch({"orders.customer", "orders.items.pizza"})
 * &#64;GetMapping("/orders")
 * String list(Model model) { ... }
 * </pre>
 *
 * <p>It goes on a handler, an {@code @ExceptionHandler} or a {@code @ModelAttribute} method; or on
 * a controller or advice class, for all of its requests. These add up. It works under Spring Boot,
 * {@link EnableZenQueries} and {@link ZenQueriesConfigurer}, also with {@code zen.enabled=false}.
 *
 * <p>Anywhere else it never runs, and gets a warning. For a view it runs after the interceptors'
 * {@code postHandle}, and so sees what they add to the model.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Prefetch {
  /**
   * The paths. For a view, the first step names a model or request attribute, and the path is
   * skipped if that is absent. For a body, it is a property of the returned value. Steps go through
   * records, beans, containers and entities, and a {@code *} after a step repeats it, as in {@code
   * "category.children*.products"}.
   */
  String[] value();
}
