package io.github.zenqueries.junit;

import io.github.zenqueries.junit.internal.extension.ZenExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Prints each statement of a test to standard output, with its values, time and origin, and then
 * the total.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(ZenExtension.class)
public @interface PrintQueries {
  /** Whether to print SQL that runs as it is. See {@link QueryCheck#withRunnableSql()}. */
  boolean runnableSql() default false;
}
