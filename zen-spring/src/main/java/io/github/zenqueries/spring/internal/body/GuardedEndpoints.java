package io.github.zenqueries.spring.internal.body;

import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.spring.GuardResponseBody;
import io.github.zenqueries.spring.QueriesDangerouslyEnabled;
import io.github.zenqueries.spring.QueriesDisabled;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;

/**
 * Chooses the endpoints whose bodies are written under the ban. An annotation on the method wins
 * over one on the controller; with neither, GET and HEAD are guarded.
 */
final class GuardedEndpoints {
  private final Map<Class<?>, Optional<Boolean>> choiceOfClass = new ConcurrentHashMap<>();
  private volatile boolean guardedByDefault = true;

  void setGuardedByDefault(boolean guardedByDefault) {
    this.guardedByDefault = guardedByDefault;
  }

  boolean isGuardedByDefault() {
    return guardedByDefault;
  }

  boolean include(MethodParameter returnType, HttpServletRequest request) {
    Class<?> controller = returnType.getContainingClass();
    Boolean choice = choice(returnType::getMethodAnnotation);
    if (choice == null) {
      choice = choiceOfClass.computeIfAbsent(controller, GuardedEndpoints::choiceOf).orElse(null);
    }
    return choice != null
        ? choice
        : guardedByDefault && ServedRequest.isGetOrHead(request) && !isBootsOwn(controller);
  }

  /** True for Actuator's endpoints and Boot's error controller. */
  private static boolean isBootsOwn(Class<?> controller) {
    return controller.getName().startsWith("org.springframework.boot.")
        && !ApplicationCode.isApplication(controller);
  }

  private static Optional<Boolean> choiceOf(Class<?> controller) {
    return Optional.ofNullable(
        choice(annotation -> AnnotationUtils.findAnnotation(controller, annotation)));
  }

  private static @Nullable Boolean choice(
      Function<Class<? extends Annotation>, @Nullable Annotation> find) {
    if (find.apply(GuardResponseBody.class) instanceof GuardResponseBody explicit) {
      return explicit.value();
    }
    if (find.apply(QueriesDangerouslyEnabled.class) != null) {
      return false;
    }
    return find.apply(QueriesDisabled.class) != null ? true : null;
  }
}
