package io.github.zenqueries.spring.internal.setup;

import io.github.zenqueries.spring.internal.properties.ZenProperties;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Unlike Boot's own property condition, this one fails on a value like "ture" instead of turning
 * the guard off.
 */
@Retention(RetentionPolicy.RUNTIME)
@Conditional(ConditionalOnSwitch.IsOn.class)
public @interface ConditionalOnSwitch {
  String value();

  final class IsOn implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      ZenProperties properties = new ZenProperties(context.getEnvironment());
      return properties.isOn(ZenProperties.ENABLED)
          && properties.isOn(
              metadata.getAnnotations().get(ConditionalOnSwitch.class).getString("value"));
    }
  }
}
