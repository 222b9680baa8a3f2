package io.github.zenqueries.spring.internal.controller;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.mvc.AbstractController;
import org.springframework.web.servlet.mvc.Controller;

/** A method of a controller or advice, which may have inherited it. */
public record BeanMethod(Class<?> bean, Method method) {
  public BeanMethod {
    bean = ClassUtils.getUserClass(bean);
  }

  /** The method that has this return type. */
  public static @Nullable BeanMethod returning(@Nullable MethodParameter type) {
    return type == null || type.getMethod() == null
        ? null
        : new BeanMethod(type.getContainingClass(), type.getMethod());
  }

  /** Null for a handler that is no controller, such as a functional endpoint. */
  public static @Nullable BeanMethod of(@Nullable Object handler) {
    if (handler instanceof HandlerMethod mapped) {
      return new BeanMethod(mapped.getBeanType(), mapped.getMethod());
    }
    if (!(handler instanceof Controller)) {
      return null;
    }
    Class<?> type = ClassUtils.getUserClass(handler);
    String name = handler instanceof AbstractController ? "handleRequestInternal" : "handleRequest";
    Method method =
        ReflectionUtils.findMethod(type, name, HttpServletRequest.class, HttpServletResponse.class);
    return method == null ? null : new BeanMethod(type, method);
  }

  /** Such as {@code OrderController.list}, even if the method is inherited. */
  public String name() {
    return nameOf(bean) + "." + method.getName();
  }

  public static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? ClassUtils.getShortName(type) : type.getSimpleName();
  }
}
