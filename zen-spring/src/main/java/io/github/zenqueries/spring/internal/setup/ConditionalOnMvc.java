package io.github.zenqueries.spring.internal.setup;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.ConfigurableWebEnvironment;
import org.springframework.web.context.WebApplicationContext;

/** Matches in a servlet application that has Spring MVC. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnMvc.IsMvc.class)
@interface ConditionalOnMvc {
  final class IsMvc implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return ClassUtils.isPresent(
              "org.springframework.web.servlet.DispatcherServlet", context.getClassLoader())
          && (context.getResourceLoader() instanceof WebApplicationContext
              || context.getEnvironment() instanceof ConfigurableWebEnvironment);
    }
  }
}
