package io.github.zenqueries.internal.explain;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Entities of one type that a prefetch can start from.
 *
 * @param value an entity, a lazy collection, or containers of these
 */
record Root(Name name, Object value) {
  /**
   * How a value in a model or body is reached.
   *
   * @param attribute the model attribute that holds it; null in a body
   * @param java such as {@code board.getRows()}
   * @param path such as {@code board.rows}, for {@code @Prefetch}; null if that cannot spell it
   */
  record Name(@Nullable String attribute, String java, @Nullable String path) {
    private static final Pattern STEP = Pattern.compile("[\\p{L}\\p{N}_-]{1,100}");

    static final Name BODY = new Name(null, "result", "");

    static Name ofAttribute(String attribute, String java) {
      return new Name(attribute, java, STEP.matcher(attribute).matches() ? attribute : null);
    }

    /** One step further. Without a {@code step}, it is one that a path looks through. */
    Name then(String longerJava, @Nullable String step) {
      if (path == null || step == null) {
        return new Name(attribute, longerJava, path);
      }
      return new Name(
          attribute,
          longerJava,
          STEP.matcher(step).matches() ? PathTexts.withRepeatable(path, step) : null);
    }
  }
}
