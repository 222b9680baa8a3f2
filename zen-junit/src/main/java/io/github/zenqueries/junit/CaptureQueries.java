package io.github.zenqueries.junit;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.junit.internal.extension.ZenExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Watches the SQL of a test method, or of each test in a class. Every other annotation of this
 * package implies it.
 *
 * <ul>
 *   <li>If the test fails, its SQL is attached to the failure and published as a report entry.
 *   <li>If a query or a repeat was refused and something caught the exception, the test fails,
 *       unless it has {@link ExpectViolation}.
 *   <li>The test method can take a {@link QueryCapture}, which it must not close.
 *   <li>The warnings of its assertions are published as report entries, besides being logged.
 * </ul>
 *
 * <p>Only the test method is watched, not what runs before or after it. An option that is on for a
 * class is on for all of its tests. {@link #allThreads} and {@link #freshSession} also hold for the
 * assertions inside the test.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(ZenExtension.class)
public @interface CaptureQueries {
  /** Whether to see other threads too. See {@link QueryCheck#onAllThreads()}. */
  boolean allThreads() default false;

  /** Whether to hide the fixture from Hibernate. See {@link QueryCheck#withFreshSession()}. */
  boolean freshSession() default false;

  /** Whether to show the stack behind each statement that is printed or listed. */
  boolean stackTraces() default false;
}
