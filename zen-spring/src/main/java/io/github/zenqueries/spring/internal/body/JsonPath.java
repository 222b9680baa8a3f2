package io.github.zenqueries.spring.internal.body;

import java.lang.StackWalker.StackFrame;
import java.lang.reflect.AccessibleObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * Where a serializer stands.
 *
 * @param text such as {@code orders[0].items[2].bakedBy}
 * @param shape the same without indexes and map keys
 */
record JsonPath(String text, String shape) {
  /**
   * One open object or array.
   *
   * @param name the property or key written last
   * @param index the element written last
   * @param value the object being written
   */
  record Step(boolean array, @Nullable String name, int index, @Nullable Object value) {
    /** Whether the names may be data. */
    boolean map() {
      return value instanceof Map || (value != null && HAS_ANY_GETTER.get(value.getClass()));
    }
  }

  private static final ClassValue<Boolean> HAS_ANY_GETTER =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return Stream.<AccessibleObject>concat(
                  Stream.of(type.getMethods()), Stream.of(type.getDeclaredFields()))
              .anyMatch(
                  member ->
                      MergedAnnotations.from(
                              member, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                          .isPresent("com.fasterxml.jackson.annotation.JsonAnyGetter"));
        }
      };

  static JsonPath of(List<Step> innermostFirst, List<StackFrame> frames) {
    StringBuilder text = new StringBuilder();
    StringBuilder shape = new StringBuilder();
    for (int i = innermostFirst.size() - 1; i >= 0; i--) {
      Step step = innermostFirst.get(i);
      if (i == 0 && (step.array() || isBeforeName(frames))) {
        break; // what was written last there is finished, and so is not the culprit
      }
      if (step.array()) {
        text.append('[').append(step.index()).append(']');
        shape.append("[]");
      } else if (step.name() != null) {
        text.append(text.isEmpty() ? "" : ".").append(step.name());
        shape.append(shape.isEmpty() ? "" : ".").append(step.map() ? "*" : step.name());
      }
    }
    return new JsonPath(text.toString(), shape.toString());
  }

  /**
   * Jackson calls a getter, and asks whether the value is empty, before it writes the property's
   * name.
   */
  private static boolean isBeforeName(List<StackFrame> frames) {
    return frames.stream()
        .map(StackFrame::getMethodName)
        .filter(method -> method.startsWith("serialize"))
        .findFirst()
        .orElse("")
        .startsWith("serializeAs");
  }
}
