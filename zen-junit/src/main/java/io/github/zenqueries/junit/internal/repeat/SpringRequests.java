package io.github.zenqueries.junit.internal.repeat;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * Tells Spring MVC's requests apart where no filter of ours marks them, as under a MockMvc that was
 * built without filters. It uses reflection, since this module does not depend on Spring.
 */
final class SpringRequests {
  private static final String PACKAGE = "org.springframework.web.context.request.";

  /**
   * {@code WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE}. Spring's servlet sets it once for each
   * request, and it lasts through forwards, includes and async dispatches.
   */
  private static final String MARK = PACKAGE + "async.WebAsyncManager.WEB_ASYNC_MANAGER";

  private static final int REQUEST_SCOPE = 0;

  private record Access(Method attributes, Method attribute) {}

  private static final @Nullable Access SPRING = access();

  private SpringRequests() {}

  /** An object that stands for the request that this thread is serving, if there is one. */
  static @Nullable Object current() {
    if (SPRING == null) {
      return null;
    }
    try {
      Object attributes = SPRING.attributes.invoke(null);
      return attributes == null ? null : SPRING.attribute.invoke(attributes, MARK, REQUEST_SCOPE);
    } catch (ReflectiveOperationException requestHasEnded) {
      return null;
    }
  }

  private static @Nullable Access access() {
    try {
      return new Access(
          Class.forName(PACKAGE + "RequestContextHolder").getMethod("getRequestAttributes"),
          Class.forName(PACKAGE + "RequestAttributes")
              .getMethod("getAttribute", String.class, int.class));
    } catch (ReflectiveOperationException | LinkageError noSpring) {
      return null;
    }
  }
}
