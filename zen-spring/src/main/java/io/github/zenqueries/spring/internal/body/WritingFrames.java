package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.internal.stack.CallStack;
import io.github.zenqueries.spring.internal.response.ResponseBan;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitterReturnValueHandler;

/**
 * Tells from the stack whether a body is being written. A return value handler may query before and
 * after that, as the processors of Spring HATEOAS do.
 */
final class WritingFrames {
  private static final List<String> SERIALIZERS =
      List.of(
          "tools.jackson.databind.",
          "com.fasterxml.jackson.databind.",
          "com.google.gson.",
          "com.alibaba.fastjson",
          "com.squareup.moshi.",
          "kotlinx.serialization.",
          "org.eclipse.yasson.",
          "org.apache.johnzon.",
          "org.glassfish.jaxb.");

  private static final ClassValue<Boolean> WRITES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return HttpMessageConverter.class.isAssignableFrom(type)
              || SERIALIZERS.stream().anyMatch(type.getName()::startsWith);
        }
      };

  /** Classes under which SQL is allowed: advice, HATEOAS processors, downloads and emitters. */
  private static final ClassValue<Boolean> MAY_QUERY =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isDownload(type)
              || ResponseBodyAdvice.class.isAssignableFrom(type)
              || ResponseBodyEmitterReturnValueHandler.class.isAssignableFrom(type)
              || Stream.of(ClassUtils.getAllInterfacesForClass(type))
                  .anyMatch(
                      face ->
                          face.getName()
                              .equals(
                                  "org.springframework.hateoas.server.RepresentationModelProcessor"));
        }
      };

  private WritingFrames() {}

  static boolean isDownload(Class<?> converter) {
    return ResourceHttpMessageConverter.class.isAssignableFrom(converter)
        || ResourceRegionHttpMessageConverter.class.isAssignableFrom(converter);
  }

  /**
   * For use once {@link LastAdvice} has run: true if a converter or serializer is on the stack
   * inside the ban. The walk ends at the first one.
   */
  static boolean areConverting(List<StackFrame> frames) {
    StackFrame nearest =
        CallStack.first(
            frames,
            frame ->
                WRITES.get(frame.getDeclaringClass())
                    || frame.getDeclaringClass() == AbstractMessageConverterMethodProcessor.class
                    || ResponseBan.beginsAt(frame));
    return nearest != null && !ResponseBan.beginsAt(nearest);
  }

  /**
   * For use where {@link LastAdvice} has not run: true if the output is taken or a serializer is on
   * the stack, and no class that may query is.
   *
   * @param outputTaken whether the handler has taken the response's stream or writer
   */
  static boolean areWriting(List<StackFrame> frames, boolean outputTaken) {
    boolean writing = outputTaken;
    for (StackFrame frame : frames) {
      Class<?> type = frame.getDeclaringClass();
      if (ResponseBan.beginsAt(frame)) {
        break;
      } else if (MAY_QUERY.get(type)) {
        return false;
      }
      writing |= WRITES.get(type);
    }
    return writing;
  }
}
