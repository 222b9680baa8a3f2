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
 * Asserts that the test method has no N+1, as {@link QueryAssertions#assertNoRepeatedQueries} does.
 * On a class it applies to each test that does not have it itself, beside any counting annotation.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(ZenExtension.class)
public @interface AssertNoRepeatedQueries {
  /** See {@link QueryCheck#onTable(String...)}. */
  String[] table() default {};

  /** See {@link QueryCheck#onTable(Class, Class...)}. */
  Class<?>[] entity() default {};

  /** See {@link QueryCheck#onDataSource}. */
  String[] dataSource() default {};
}
