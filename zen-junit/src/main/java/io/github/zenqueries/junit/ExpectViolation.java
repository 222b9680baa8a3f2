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
 * Says that a ban refuses a query, or a request is refused for a repeat, during this test, and that
 * the test or the code under test catches the exception. The test fails if no query is refused. One
 * that is only logged, or is in the baseline, is not refused.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@ExtendWith(ZenExtension.class)
public @interface ExpectViolation {}
