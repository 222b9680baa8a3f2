package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.spring.internal.servlet.Responses;
import jakarta.servlet.ServletResponse;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Tomcat's switch that makes a response drop all output. Tomcat 11 turns it on at the end of a
 * forward, where other containers close the response, so it would drop every held JSP.
 */
final class Suspension {
  private static final String TOMCAT = "org.apache.catalina.connector.ResponseFacade";

  private record Switch(Object response, Method get, Method set) {}

  private final ServletResponse containers;

  /** Null on other containers. */
  private final @Nullable Switch tomcat;

  private Suspension(ServletResponse containers, @Nullable Switch tomcat) {
    this.containers = containers;
    this.tomcat = tomcat;
  }

  /** Null on a Tomcat whose switch is out of reach. */
  static @Nullable Suspension of(ServletResponse response) {
    ServletResponse containers = Responses.unwrap(response);
    if (!containers.getClass().getName().equals(TOMCAT)) {
      return new Suspension(containers, null);
    }
    try {
      Field field = containers.getClass().getDeclaredField("response");
      field.setAccessible(true);
      Class<?> type = field.getType();
      return new Suspension(
          containers,
          new Switch(
              field.get(containers),
              type.getMethod("isSuspended"),
              type.getMethod("setSuspended", boolean.class)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      Log.warnOnce(
          "Cannot hold responses back on this Tomcat, so late refusals cut the connection", e);
      return null;
    }
  }

  boolean isOn() {
    return tomcat != null
        && containers.isCommitted()
        && Boolean.TRUE.equals(ReflectionUtils.invokeMethod(tomcat.get, tomcat.response));
  }

  /** Turns it off, and returns whether it was on. */
  boolean lift() {
    boolean on = isOn();
    if (on) {
      set(false);
    }
    return on;
  }

  void restore() {
    set(true);
  }

  private void set(boolean on) {
    if (tomcat != null) {
      ReflectionUtils.invokeMethod(tomcat.set, tomcat.response, on);
    }
  }
}
