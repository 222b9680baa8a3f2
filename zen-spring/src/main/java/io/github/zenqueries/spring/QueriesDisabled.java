package io.github.zenqueries.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a bean's method, or all its methods, with queries disabled. On an endpoint it covers the
 * response body too.
 *
 * <p>The ban encloses the method's own {@code @Transactional}, so the flush at commit is refused as
 * well. Like that annotation it works through a proxy, and so not when a bean calls itself.
 *
 * @see ZenMethodGuard
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface QueriesDisabled {}
