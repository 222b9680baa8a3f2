package io.github.zenqueries.spring.internal.setup;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/** Matches if the class of this name is on the class path. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnType.IsPresent.class)
@interface ConditionalOnType {
  String value();

  final class IsPresent implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return ClassUtils.isPresent(
          metadata.getAnnotations().get(ConditionalOnType.class).getString("value"),
          context.getClassLoader());
    }
  }
}
