package io.github.zenqueries.junit;

import io.github.zenqueries.junit.internal.extension.ZenExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Asserts that the test method runs at most this many statements, counted as in {@link
 * QueryAssertions}. On a class it applies to each test that has no counting annotation of its own.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(ZenExtension.class)
@Repeatable(AssertMaxQueries.List.class)
public @interface AssertMaxQueries {
  /** The highest number of statements allowed. */
  int value();

  /** See {@link QueryCheck#ofKind}. */
  QueryKind[] kind() default {};

  /** See {@link QueryCheck#onTable(String...)}. */
  String[] table() default {};

  /** See {@link QueryCheck#onTable(Class, Class...)}. */
  Class<?>[] entity() default {};

  /** See {@link QueryCheck#onDataSource}. */
  String[] dataSource() default {};

  /** Holds the annotation where it is repeated. */
  @Documented
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.TYPE})
  @ExtendWith(ZenExtension.class)
  @interface List {
    /** The annotations. */
    AssertMaxQueries[] value();
  }
}
