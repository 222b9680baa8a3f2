package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.spring.internal.properties.ZenProperties;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Passes {@code zen.enabled=false} on to Hibernate, which finds the library's integrator by itself.
 * Import it whether the library is on or off.
 */
@Conditional(HibernateOff.IsOff.class)
public final class HibernateOff implements BeanPostProcessor, PriorityOrdered {
  @Override
  public int getOrder() {
    return LOWEST_PRECEDENCE;
  }

  /**
   * Finds the settings by property name, because {@code LocalSessionFactoryBean} is in another
   * package in Spring 7 than in Spring 6.
   */
  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof FactoryBean<?> && isOfSpringOrm(bean)) {
      BeanWrapper factory = new BeanWrapperImpl(bean);
      if (factory.isReadableProperty("jpaPropertyMap")) {
        factory.setPropertyValue("jpaPropertyMap[" + ZenProperties.ENABLED + "]", "false");
      } else if (factory.isReadableProperty("hibernateProperties")
          && factory.getPropertyValue("hibernateProperties") instanceof Properties given) {
        Properties settings = (Properties) given.clone();
        settings.setProperty(ZenProperties.ENABLED, "false");
        factory.setPropertyValue("hibernateProperties", settings);
      }
    }
    return bean;
  }

  private static boolean isOfSpringOrm(Object bean) {
    return Stream.<Class<?>>iterate(bean.getClass(), Objects::nonNull, Class::getSuperclass)
        .anyMatch(type -> type.getName().startsWith("org.springframework.orm."));
  }

  static final class IsOff implements Condition {
    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
      return !new ZenProperties(context.getEnvironment()).isOn(ZenProperties.ENABLED);
    }
  }
}
