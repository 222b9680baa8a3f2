package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.internal.log.Log;
import io.github.zenqueries.internal.stack.CallStack;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.AccessibleObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * The position of a violation in a JSON body.
 *
 * @param text such as {@code orders[0].items[2].bakedBy}, with a star for each name that may be
 *     data, as the key of a map is
 * @param shape the same without indexes
 * @param formerShape the shape in the first release, which starred only the keys of maps
 * @param owners the objects being written, innermost first
 */
record JsonPath(String text, String shape, String formerShape, List<Object> owners) {
  /**
   * One open object or array.
   *
   * @param name the property or key written last
   * @param index the element written last
   * @param value the object being written
   * @param declares whether the serializer of a class has a property of some name
   */
  record Step(
      boolean array,
      @Nullable String name,
      int index,
      @Nullable Object value,
      BiPredicate<Class<?>, String> declares) {
    boolean isDeclared() {
      return value != null
          && name != null
          && !isMap()
          && Log.attempt(
              "Could not find the JSON properties of a class",
              () -> declares.test(value.getClass(), name),
              false);
    }

    boolean isMap() {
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
    StringBuilder former = new StringBuilder();
    for (int i = innermostFirst.size() - 1; i >= 0; i--) {
      Step step = innermostFirst.get(i);
      if (i == 0 && (step.array() || isBeforeName(frames))) {
        break; // the last element or property is finished, so it did not cause the statement
      }
      if (step.array()) {
        text.append('[').append(step.index()).append(']');
        shape.append("[]");
        former.append("[]");
      } else if (step.name() != null) {
        String name = step.isDeclared() ? step.name() : "*";
        appendName(text, name);
        appendName(shape, name);
        appendName(former, step.isMap() ? "*" : step.name());
      }
    }
    List<Object> owners = new ArrayList<>();
    for (Step step : innermostFirst) {
      if (step.value() != null) {
        owners.add(step.value());
      }
    }
    return new JsonPath(text.toString(), shape.toString(), former.toString(), owners);
  }

  private static void appendName(StringBuilder path, String name) {
    path.append(path.isEmpty() ? "" : ".").append(name);
  }

  /**
   * True if Jackson is in a getter, or asking whether its value is empty. It does both before it
   * writes the property's name, so the generator still has the previous name.
   */
  private static boolean isBeforeName(List<StackFrame> frames) {
    StackFrame nearest =
        CallStack.first(frames, frame -> frame.getMethodName().startsWith("serialize"));
    return nearest != null && nearest.getMethodName().startsWith("serializeAs");
  }
}
