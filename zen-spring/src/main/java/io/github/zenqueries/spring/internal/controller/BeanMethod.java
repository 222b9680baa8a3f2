package io.github.zenqueries.spring.internal.controller;

import java.lang.reflect.Method;
import org.springframework.util.ClassUtils;

/** A method of a controller or advice, which may have inherited it. */
record BeanMethod(Class<?> bean, Method method) {
  BeanMethod {
    bean = ClassUtils.getUserClass(bean);
  }

  /**
   * Such as {@code OrderController.list}, even if the method is inherited. A base class may also
   * serve entities that the fix does not fit.
   */
  String name() {
    return (bean.isAnonymousClass() ? ClassUtils.getShortName(bean) : bean.getSimpleName())
        + "."
        + method.getName();
  }
}
