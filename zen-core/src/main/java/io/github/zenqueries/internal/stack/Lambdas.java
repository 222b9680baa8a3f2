package io.github.zenqueries.internal.stack;

import java.util.regex.Pattern;

/**
 * Compares the names that compilers give to lambdas. As a {@link Caller#stableName}, one in {@code
 * Shop.list} is:
 *
 * <ul>
 *   <li>{@code Shop.list} from javac, or {@code Shop.list$2feeadf4} if it is serializable
 *   <li>{@code Shop.lambda$3} from Eclipse's compiler, which leaves out the method
 *   <li>{@code Shop.list$lambda$0} or {@code Shop$list.invoke} from Kotlin
 * </ul>
 */
public final class Lambdas {
  private static final Pattern NAMELESS = Pattern.compile("\\.lambda\\$\\d+$");
  private static final Pattern KOTLIN_CLASS = Pattern.compile("\\$(\\p{Ll}[^.$]*+)[^.]*\\.invoke$");
  private static final Pattern SUFFIX = Pattern.compile("(\\.[^.$]+)\\$[^.]*$");

  private Lambdas() {}

  public static boolean isLambda(StackTraceElement frame) {
    String method = frame.getMethodName();
    return method.startsWith("lambda$")
        || method.contains("$lambda")
        || KOTLIN_CLASS.matcher(Caller.stableName(frame)).find();
  }

  /** Whether two compilers could have given one lambda these two names. */
  public static boolean mayBeSame(String lambda, String other) {
    return (NAMELESS.matcher(lambda).find() || NAMELESS.matcher(other).find())
        ? className(lambda).equals(className(other))
        : enclosingMethod(lambda).equals(enclosingMethod(other));
  }

  private static String className(String method) {
    return method.substring(0, method.lastIndexOf('.') + 1);
  }

  private static String enclosingMethod(String lambda) {
    return SUFFIX.matcher(KOTLIN_CLASS.matcher(lambda).replaceFirst(".$1")).replaceFirst("$1");
  }
}
