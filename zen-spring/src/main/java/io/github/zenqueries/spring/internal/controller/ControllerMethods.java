package io.github.zenqueries.spring.internal.controller;

import io.github.zenqueries.internal.stack.ApplicationCode;
import io.github.zenqueries.spring.internal.request.ServedRequest;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.mvc.AbstractController;
import org.springframework.web.servlet.mvc.Controller;

/**
 * Finds the controller method that a fix goes in, for the {@code ResponseBan} of one view or body.
 * It does no work until a violation is explained.
 */
public final class ControllerMethods {
  private final HttpServletRequest request;
  private final Map<String, ?> model;
  private final @Nullable MethodParameter exceptionHandler;
  private final Map<String, Optional<BeanMethod>> suppliers = new HashMap<>();

  public ControllerMethods(
      HttpServletRequest request,
      Map<String, ?> model,
      @Nullable MethodParameter exceptionHandler) {
    this.request = request;
    this.model = model;
    this.exceptionHandler = exceptionHandler;
  }

  /**
   * The method that supplied a model attribute, or else the handler, as {@code
   * OrderController.list}. Null if it is unknown, or not the application's to edit.
   */
  public @Nullable String nameFor(@Nullable String attribute) {
    BeanMethod method = find(attribute);
    return method != null && ApplicationCode.isApplication(method.bean()) ? method.name() : null;
  }

  /**
   * The model, and the request attributes that the handler has set, which templates read in the
   * same way. The request has others too, among them a template's own variables.
   */
  public Map<String, ?> handedOver() {
    Map<String, Object> all = new LinkedHashMap<>(model);
    BeanMethod handler = find(null);
    MethodCode code = handler == null ? null : MethodCode.of(handler.method());
    if (code != null && code.calls().contains("setAttribute")) {
      code.literals().forEach(name -> all.computeIfAbsent(name, request::getAttribute));
    }
    return all;
  }

  private @Nullable BeanMethod find(@Nullable String attribute) {
    if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) != null
        && request.getDispatcherType() != DispatcherType.ERROR) {
      // The handler has failed, and its model is gone.
      return exceptionHandler != null && exceptionHandler.getMethod() != null
          ? new BeanMethod(exceptionHandler.getContainingClass(), exceptionHandler.getMethod())
          : null;
    }
    Object handler = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE);
    if (handler instanceof HandlerMethod mapped) {
      BeanMethod method = new BeanMethod(mapped.getBeanType(), mapped.getMethod());
      return attribute == null
          ? method
          : suppliers.computeIfAbsent(attribute, name -> supplier(name, method)).orElse(method);
    }
    return handler instanceof Controller controller ? methodOf(controller) : null;
  }

  private Optional<BeanMethod> supplier(String attribute, BeanMethod handler) {
    ApplicationContext context = ServedRequest.contextOf(request);
    return context != null
        ? AttributeMethods.supplierOf(attribute, model.get(attribute), handler, context)
        : Optional.empty();
  }

  private static @Nullable BeanMethod methodOf(Controller controller) {
    Class<?> type = ClassUtils.getUserClass(controller);
    String name =
        controller instanceof AbstractController ? "handleRequestInternal" : "handleRequest";
    Method method =
        ReflectionUtils.findMethod(type, name, HttpServletRequest.class, HttpServletResponse.class);
    return method == null ? null : new BeanMethod(type, method);
  }
}
