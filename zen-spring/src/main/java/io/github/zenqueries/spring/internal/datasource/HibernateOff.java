package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;

/**
 * Passes {@code zen.enabled=false} on to Hibernate, which would otherwise add the listeners of
 * {@code ZenIntegrator}, since it finds that on the class path. It adds the property to the
 * Hibernate settings of beans such as {@code LocalContainerEntityManagerFactoryBean}.
 */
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
        factory.setPropertyValue("jpaPropertyMap[" + ZenProperty.ENABLED.key() + "]", "false");
      } else if (factory.isReadableProperty("hibernateProperties")
          && factory.getPropertyValue("hibernateProperties") instanceof Properties given) {
        Properties settings = (Properties) given.clone();
        settings.setProperty(ZenProperty.ENABLED.key(), "false");
        factory.setPropertyValue("hibernateProperties", settings);
      }
    }
    return bean;
  }

  private static boolean isOfSpringOrm(Object bean) {
    return Stream.<Class<?>>iterate(bean.getClass(), Objects::nonNull, Class::getSuperclass)
        .anyMatch(type -> type.getName().startsWith("org.springframework.orm."));
  }
}
