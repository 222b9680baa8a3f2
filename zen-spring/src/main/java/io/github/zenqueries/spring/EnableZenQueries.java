package io.github.zenqueries.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Import;

/**
 * Sets up in plain Spring what Spring Boot sets up by itself: the guards on DataSource beans,
 * views, response bodies and annotated methods, and the Thymeleaf dialect. It reads the same {@code
 * zen.*} properties, from the environment.
 *
 * <pre>
 * &#64;Configuration
 * &#64;EnableWebMvc
 * &#64;EnableZenQueries
 * class WebConfig {}
 * </pre>
 *
 * <p>With a root context and a servlet context, put it on both: a context can guard only its own
 * DataSources and methods. Under Spring Boot it does nothing.
 *
 * @see ZenQueriesConfigurer
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(ZenQueriesConfigurer.class)
public @interface EnableZenQueries {}
