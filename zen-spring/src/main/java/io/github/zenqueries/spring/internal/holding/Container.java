package io.github.zenqueries.spring.internal.holding;

import io.github.zenqueries.internal.log.Log;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * What a container does to a response behind its wrappers' backs. Others close the response at the
 * end of a forward, through the wrappers. Tomcat 11 suspends it instead, and then drops all output.
 */
final class Container {
  private static final String TOMCAT = "org.apache.catalina.connector.ResponseFacade";

  private record Suspension(Object response, Method get, Method set) {}

  private final ServletResponse innermost;
  private final int wrappers;
  private final @Nullable Suspension suspension;

  private Container(
      ServletResponse response, ServletResponse innermost, @Nullable Suspension suspension) {
    this.innermost = innermost;
    this.wrappers = wrappersOf(response);
    this.suspension = suspension;
  }

  /** Null if the container could drop a held response. */
  static @Nullable Container of(ServletResponse response) {
    ServletResponse innermost = response;
    while (innermost instanceof ServletResponseWrapper wrapper) {
      innermost = wrapper.getResponse();
    }
    if (!innermost.getClass().getName().equals(TOMCAT)) {
      return new Container(response, innermost, null);
    }
    try {
      Field field = innermost.getClass().getDeclaredField("response");
      field.setAccessible(true);
      Class<?> type = field.getType();
      return new Container(
          response,
          innermost,
          new Suspension(
              field.get(innermost),
              type.getMethod("isSuspended"),
              type.getMethod("setSuspended", boolean.class)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      Log.warnOnce(
          "Cannot hold responses back on this Tomcat, so late refusals cut the connection", e);
      return null;
    }
  }

  private static int wrappersOf(ServletResponse response) {
    return response instanceof ServletResponseWrapper wrapper
        ? 1 + wrappersOf(wrapper.getResponse())
        : 0;
  }

  /**
   * For the time of an include, Tomcat puts a wrapper that ignores headers below all others.
   *
   * @param below what the held response wraps at this moment
   */
  boolean isIncluding(ServletResponse below) {
    return wrappersOf(below) > wrappers;
  }

  boolean isSuspended() {
    return suspension != null
        && innermost.isCommitted()
        && Boolean.TRUE.equals(ReflectionUtils.invokeMethod(suspension.get, suspension.response));
  }

  /** Returns whether the response was suspended. */
  boolean resume() {
    boolean suspended = isSuspended();
    if (suspended) {
      setSuspended(false);
    }
    return suspended;
  }

  void suspend() {
    setSuspended(true);
  }

  private void setSuspended(boolean suspended) {
    if (suspension != null) {
      ReflectionUtils.invokeMethod(suspension.set, suspension.response, suspended);
    }
  }
}
