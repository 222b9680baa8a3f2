package io.github.zenqueries.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Chooses whether the response body of an endpoint, or of all a controller's endpoints, is written
 * with queries disabled, whatever the HTTP method and the default. The handler method itself may
 * query either way.
 *
 * <p>It opts in even with {@code zen.json.enabled=false}. A method's annotation wins over that of
 * its controller.
 *
 * @see ZenResponseBodyGuard
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface GuardResponseBody {
  /** False opts out. */
  boolean value() default true;
}
