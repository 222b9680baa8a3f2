package io.github.zenqueries.junit.internal.extension;

import io.github.zenqueries.QueryCapture;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * The JUnit extension that every annotation of zen-junit registers. It runs the test method as a
 * {@link WatchedTest}, and supplies a {@code QueryCapture} parameter.
 */
public final class ZenExtension
    implements InvocationInterceptor, ParameterResolver, AfterTestExecutionCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(ZenExtension.class);

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    watch(invocation, context);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> method,
      ExtensionContext context)
      throws Throwable {
    watch(invocation, context);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext test,
      ExtensionContext context)
      throws Throwable {
    watch(invocation, context);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == QueryCapture.class;
  }

  @Override
  public QueryCapture resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (!context.getTestMethod().equals(Optional.of(parameter.getDeclaringExecutable()))
        || AnnotationSupport.isAnnotated(context.getTestMethod(), TestFactory.class)) {
      throw new ParameterResolutionException(
          "A QueryCapture covers one test, so only a test method can take it. In "
              + parameter.getDeclaringExecutable().getName()
              + ", use Zen.capture().");
    }
    InjectedCapture injected = injected(context);
    if (injected == null) {
      injected = new InjectedCapture(new TestAnnotations(context).watching());
      context.getStore(NAMESPACE).put(InjectedCapture.class, injected);
    }
    return injected.capture();
  }

  @Override
  public void afterTestExecution(ExtensionContext context) {
    // A timeout on a separate thread fails the test from outside the watched method.
    WatchedTest test = context.getStore(NAMESPACE).get(WatchedTest.class, WatchedTest.class);
    if (test != null) {
      context
          .getExecutionException()
          .filter(TimeoutException.class::isInstance)
          .ifPresent(test::attachSql);
    }
    InjectedCapture injected = injected(context);
    if (injected != null) {
      injected.capture().close();
    }
  }

  private static void watch(Invocation<@Nullable Void> invocation, ExtensionContext context)
      throws Throwable {
    InjectedCapture injected = injected(context);
    WatchedTest test = new WatchedTest(context);
    context.getStore(NAMESPACE).put(WatchedTest.class, test);
    if (injected == null) {
      test.run(invocation::proceed, false);
    } else {
      injected.around(() -> test.run(invocation::proceed, true));
    }
  }

  private static @Nullable InjectedCapture injected(ExtensionContext context) {
    return context.getStore(NAMESPACE).get(InjectedCapture.class, InjectedCapture.class);
  }
}
