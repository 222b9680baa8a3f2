package io.github.zenqueries.spring.internal.setup;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Objects;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches if the application has no bean of this type. */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(UnlessDeclared.IsAbsent.class)
@interface UnlessDeclared {
  Class<?> value();

  /** False for a post-processor, which serves only its own context. */
  boolean inAncestors() default true;

  final class IsAbsent implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      MergedAnnotation<?> wanted = metadata.getAnnotations().get(UnlessDeclared.class);
      ListableBeanFactory beans =
          context.getBeanFactory() instanceof PlainSetUp.Draft draft
              ? draft.target
              : Objects.requireNonNull(context.getBeanFactory());
      Class<?> type = wanted.getClass("value");
      String[] names =
          wanted.getBoolean("inAncestors")
              ? BeanFactoryUtils.beanNamesForTypeIncludingAncestors(beans, type, true, false)
              : beans.getBeanNamesForType(type, true, false);
      return names.length == 0;
    }
  }
}
