package io.github.zenqueries.spring.internal.method;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Scope;
import io.github.zenqueries.spring.QueriesDangerouslyEnabled;
import io.github.zenqueries.spring.QueriesDisabled;
import io.github.zenqueries.spring.internal.coverage.Coverage;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodClassKey;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Runs a {@link QueriesDisabled} method in a ban, and a {@link QueriesDangerouslyEnabled} method in
 * an escape hatch. {@code ZenMethodGuard} adds this Spring AOP advisor to the beans that use either
 * annotation.
 */
public final class MethodBlockAdvisor extends StaticMethodMatcherPointcutAdvisor {
  private static final long serialVersionUID = 1L;

  private final transient Map<MethodClassKey, Optional<Block>> blocks = new ConcurrentHashMap<>();

  public MethodBlockAdvisor() {
    setClassFilter(MethodBlockAdvisor::isUsedIn);
    setAdvice(
        (MethodInterceptor)
            invocation -> {
              Class<?> type = Objects.requireNonNull(invocation.getThis()).getClass();
              Optional<Block> block = blockOf(invocation.getMethod(), type);
              return block.isEmpty()
                  ? invocation.proceed()
                  : new AnnotatedCall(block.get(), type, invocation).proceed();
            });
  }

  @Override
  public boolean matches(Method method, Class<?> type) {
    return blockOf(method, type).isPresent();
  }

  private Optional<Block> blockOf(Method method, Class<?> type) {
    return blocks.computeIfAbsent(
        new MethodClassKey(method, type),
        key ->
            ReflectionUtils.isObjectMethod(method)
                    || Modifier.isStatic(method.getModifiers())
                    || KotlinDetector.isSuspendingFunction(method)
                ? Optional.empty()
                : declaredOn(AopUtils.getMostSpecificMethod(method, type))
                    .or(() -> declaredOn(method))
                    .or(() -> declaredOn(type))
                    .or(() -> declaredOn(method.getDeclaringClass())));
  }

  /**
   * One unguarded {@link Coverage} for each Kotlin suspend function that is annotated, or is public
   * in an annotated class.
   */
  public static List<Coverage> suspendFunctionsOf(Class<?> beanClass) {
    Class<?> type = ClassUtils.getUserClass(beanClass);
    return Stream.of(methodsOf(type))
        .filter(method -> !method.isSynthetic() && KotlinDetector.isSuspendingFunction(method))
        .filter(
            method ->
                declaredOn(method).isPresent()
                    || (Modifier.isPublic(method.getModifiers()) && declaredOn(type).isPresent()))
        .map(
            method ->
                Coverage.unguarded(
                    "the suspend function " + type.getName() + "." + method.getName(),
                    "A block belongs to a thread, which a coroutine may leave, so @QueriesDisabled and @QueriesDangerouslyEnabled do not cover its code. Annotate a function that does not suspend, or open a block with Zen around code that does not."))
        .distinct()
        .toList();
  }

  /**
   * Whether the class or one of its methods has either annotation.
   *
   * @throws IllegalStateException if one applies to a private, static or final method
   */
  static boolean isUsedIn(Class<?> type) {
    boolean onClass = declaredOn(type).isPresent();
    boolean used = onClass;
    for (Method method : methodsOf(type)) {
      int modifiers = method.getModifiers();
      boolean annotated = declaredOn(method).isPresent();
      boolean covered =
          onClass
              && Modifier.isPublic(modifiers)
              && !Modifier.isStatic(modifiers)
              && method.getDeclaringClass() != Object.class;
      if ((annotated || covered)
          && (modifiers & (Modifier.PRIVATE | Modifier.STATIC | Modifier.FINAL)) != 0
          && !method.isSynthetic()
          && !KotlinDetector.isSuspendingFunction(method)
          && !Proxy.isProxyClass(type)
          && !type.getName().contains("$$")) {
        throw new IllegalStateException(
            "@QueriesDisabled and @QueriesDangerouslyEnabled work through a proxy, which cannot reach the private, static or final "
                + method);
      }
      used |= annotated;
    }
    return used;
  }

  private static Method[] methodsOf(Class<?> type) {
    try {
      return ReflectionUtils.getAllDeclaredMethods(type);
    } catch (IllegalStateException optionalClassIsAbsent) {
      return new Method[0];
    }
  }

  /**
   * The {@link Block} that the annotations of a method or class ask for. The one nearest in the
   * type hierarchy wins, so a subclass can override its parent's.
   */
  private static Optional<Block> declaredOn(AnnotatedElement element) {
    MergedAnnotations annotations =
        MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY);
    MergedAnnotation<?> disabled = annotations.get(QueriesDisabled.class);
    MergedAnnotation<?> enabled = annotations.get(QueriesDangerouslyEnabled.class);
    if (!disabled.isPresent() || !enabled.isPresent()) {
      return disabled.isPresent()
          ? Optional.of(Block.DISABLED)
          : enabled.isPresent() ? Optional.of(Block.ENABLED) : Optional.empty();
    }
    if (disabled.getAggregateIndex() == enabled.getAggregateIndex()) {
      throw new IllegalStateException(
          element + " has both @QueriesDisabled and @QueriesDangerouslyEnabled");
    }
    return Optional.of(
        disabled.getAggregateIndex() < enabled.getAggregateIndex()
            ? Block.DISABLED
            : Block.ENABLED);
  }

  private record AnnotatedCall(Block block, Class<?> type, MethodInvocation invocation)
      implements Adapter {
    @Nullable Object proceed() throws Throwable {
      try (Scope scope = enter()) {
        return invocation.proceed();
      }
    }

    @Override
    public Class<?> frame() {
      return AnnotatedCall.class;
    }

    @Override
    public void describe(Description description) {
      Method method = invocation.getMethod();
      description.method(
          Proxy.isProxyClass(type) ? method.getDeclaringClass() : ClassUtils.getUserClass(type),
          method.getName());
    }
  }
}
