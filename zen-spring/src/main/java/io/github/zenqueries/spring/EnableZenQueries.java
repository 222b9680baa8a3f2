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
 * <h2>Two contexts</h2>
 *
 * <ul>
 *   <li>Enabled in both, everything is guarded under the root's policy. The servlet context logs
 *       only what it adds.
 *   <li>Enabled in the root alone, it guards the root's beans and all views and bodies. The servlet
 *       context's DataSources and annotated methods are named in a warning.
 *   <li>Enabled in the servlet context alone, it guards that context's beans and all views and
 *       bodies. The root's DataSources are named in a warning.
 * </ul>
 *
 * <h2>The log</h2>
 *
 * <p>The library logs through {@link System.Logger}, as {@code io.github.zenqueries}. Boot routes
 * that to the application's log. Without Boot it goes to java.util.logging, unless the JVM's own
 * class path has {@code org.slf4j:slf4j-jdk-platform-logging} for SLF4J, or {@code
 * org.apache.logging.log4j:log4j-jpl} for Log4j 2.
 *
 * <p>The JDK does not look for those in {@code WEB-INF/lib}. So in a WAR, add a handler before
 * Spring starts: {@code new SLF4JBridgeHandler()} of {@code jul-to-slf4j}, or {@code new
 * Log4jBridgeHandler(false, null, false)} of {@code log4j-jul}.
 *
 * <pre>{@code
 * // In a field, because java.util.logging holds its loggers weakly.
 * static final Logger ZEN = Logger.getLogger("io.github.zenqueries");
 *
 * ZEN.addHandler(new SLF4JBridgeHandler());
 * ZEN.setUseParentHandlers(false); // or each line comes twice
 * }</pre>
 *
 * @see ZenQueriesConfigurer
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(ZenQueriesConfigurer.class)
public @interface EnableZenQueries {}
