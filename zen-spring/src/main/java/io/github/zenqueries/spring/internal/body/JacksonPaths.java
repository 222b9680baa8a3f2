package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.internal.log.Log;
import java.util.List;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;

/**
 * Hooks into the mappers of Jackson 2 and 3, so that {@link BodyWriting} can read the JSON path
 * being written. The path only explains a violation: with a Jackson whose internals differ, there
 * is one warning, and violations are refused without it.
 */
public final class JacksonPaths {
  public static final String NO_PATH =
      "Cannot follow this Jackson, so violations in its bodies are refused without a JSON path";

  private static final boolean JACKSON_2 =
      isPresent(
          "com.fasterxml.jackson.databind.ObjectMapper",
          "json.AbstractJackson2HttpMessageConverter");
  private static final boolean JACKSON_3 =
      isPresent("tools.jackson.databind.ObjectMapper", "AbstractJacksonHttpMessageConverter");

  private JacksonPaths() {}

  static void follow(List<HttpMessageConverter<?>> converters) {
    for (HttpMessageConverter<?> converter : converters) {
      try {
        if (JACKSON_2) {
          Jackson2Paths.follow(converter);
        }
        if (JACKSON_3) {
          Jackson3Paths.follow(converter);
        }
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        Log.warnOnce(NO_PATH, e);
      }
    }
  }

  private static boolean isPresent(String mapper, String converter) {
    ClassLoader loader = JacksonPaths.class.getClassLoader();
    return ClassUtils.isPresent(mapper, loader)
        && ClassUtils.isPresent("org.springframework.http.converter." + converter, loader);
  }
}
