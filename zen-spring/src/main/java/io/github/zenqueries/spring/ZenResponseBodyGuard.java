package io.github.zenqueries.spring;

import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.internal.body.BodyWriting;
import io.github.zenqueries.spring.internal.body.Jackson2Paths;
import io.github.zenqueries.spring.internal.body.Jackson3Paths;
import io.github.zenqueries.spring.internal.response.Endpoints;
import io.github.zenqueries.spring.internal.response.ReturnValueDecorator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Writes the response bodies of GET and HEAD requests with queries disabled. Spring Boot declares
 * this bean itself; in plain Spring MVC declare it, with a static bean method, in the context that
 * holds the MVC configuration.
 *
 * <p>The ban starts after the controller and all {@code ResponseBodyAdvice} have run. {@link
 * GuardResponseBody} overrides the choice for one endpoint or controller.
 */
public final class ZenResponseBodyGuard implements BeanPostProcessor, SmartInitializingSingleton {
  private static final boolean JACKSON_2 =
      isPresent(
          "com.fasterxml.jackson.databind.ObjectMapper",
          "json.AbstractJackson2HttpMessageConverter");
  private static final boolean JACKSON_3 =
      isPresent("tools.jackson.databind.ObjectMapper", "AbstractJacksonHttpMessageConverter");

  private final List<RequestMappingHandlerAdapter> adapters = new CopyOnWriteArrayList<>();
  private boolean guardedByDefault = true;
  private boolean started;

  /** Makes a guard for every GET and HEAD endpoint. */
  public ZenResponseBodyGuard() {}

  /** With false, only the endpoints that opt in are guarded. */
  public void setGuardedByDefault(boolean guardedByDefault) {
    this.guardedByDefault = guardedByDefault;
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      adapter.setResponseBodyAdvice(List.of(new BodyWriting.Start()));
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      adapters.add(adapter);
      if (started) {
        install(adapter);
      }
    }
    return bean;
  }

  /**
   * Waits until now so as to stand before the handlers and converters that the application adds.
   */
  @Override
  public void afterSingletonsInstantiated() {
    started = true;
    adapters.forEach(this::install);
  }

  private void install(RequestMappingHandlerAdapter adapter) {
    for (HttpMessageConverter<?> converter : adapter.getMessageConverters()) {
      if (JACKSON_2) {
        Jackson2Paths.follow(converter);
      }
      if (JACKSON_3) {
        Jackson3Paths.follow(converter);
      }
    }
    adapter.setReturnValueHandlers(
        new ReturnValueDecorator(() -> Objects.requireNonNull(adapter.getReturnValueHandlers())) {
          @Override
          public void handleReturnValue(
              @Nullable Object value,
              MethodParameter type,
              ModelAndViewContainer result,
              NativeWebRequest web)
              throws Exception {
            Zen.Task<Exception> write =
                () -> next(type).handleReturnValue(value, type, result, web);
            HttpServletRequest request = web.getNativeRequest(HttpServletRequest.class);
            HttpServletResponse response = web.getNativeResponse(HttpServletResponse.class);
            if (request != null && response != null && isGuarded(type, request)) {
              new BodyWriting(value, request, response).run(write);
            } else {
              write.run();
            }
          }
        }.inFront());
  }

  private boolean isGuarded(MethodParameter type, HttpServletRequest request) {
    Class<?> controller = type.getContainingClass();
    Boolean choice = choice(type::getMethodAnnotation);
    if (choice == null) {
      choice = choice(annotation -> AnnotationUtils.findAnnotation(controller, annotation));
    }
    // Boot's own controllers are Actuator's endpoints and the error page.
    return choice != null
        ? choice
        : guardedByDefault
            && Endpoints.isRead(request)
            && !controller.getName().startsWith("org.springframework.boot.");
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

  private static boolean isPresent(String mapper, String converter) {
    ClassLoader loader = ZenResponseBodyGuard.class.getClassLoader();
    return ClassUtils.isPresent(mapper, loader)
        && ClassUtils.isPresent("org.springframework.http.converter." + converter, loader);
  }
}
