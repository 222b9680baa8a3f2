package io.github.zenqueries.spring;

import io.github.zenqueries.spring.internal.setup.PlainSetUp;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * What {@link EnableZenQueries} does, as a bean for XML. It needs no {@code
 * <context:annotation-config/>}.
 *
 * <pre>{@code
 * <bean class="io.github.zenqueries.spring.ZenQueriesConfigurer">
 *   <property name="properties" value="zen.mode=log"/>
 * </bean>
 * }</pre>
 *
 * <p>A property is taken from the environment, or else from this bean, or else from the files of a
 * {@code <context:property-placeholder>}.
 *
 * <p>A value in this bean or in those files may refer to any of the files, or to the environment:
 * <code>zen.mode=${stage.mode}</code>. A value in the environment can refer only to the
 * environment.
 */
public final class ZenQueriesConfigurer
    implements BeanFactoryPostProcessor, ApplicationContextAware {
  private Properties properties = new Properties();
  private @Nullable ApplicationContext context;

  /** Makes a configurer with no properties of its own. */
  public ZenQueriesConfigurer() {}

  /** Sets {@code zen.*} properties. Any other name stops start-up. */
  public void setProperties(Properties properties) {
    this.properties = Objects.requireNonNull(properties, "properties");
  }

  @Override
  public void setApplicationContext(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    if (!(context instanceof ConfigurableApplicationContext starting)) {
      throw new IllegalStateException("ZenQueriesConfigurer must be a bean of a context");
    }
    PlainSetUp.declareGuards(starting, properties);
  }
}
