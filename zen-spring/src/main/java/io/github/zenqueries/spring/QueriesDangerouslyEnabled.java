package io.github.zenqueries.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a bean's method, or all its methods, query inside any ban. On an endpoint it covers the
 * response body too.
 *
 * <p>It encloses the method's own {@code @Transactional}, so the flush at commit is let through as
 * well.
 *
 * @see ZenMethodGuard
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface QueriesDangerouslyEnabled {}
