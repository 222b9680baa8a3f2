package io.github.zenqueries.spring.internal.setup;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ConfigurationClassPostProcessor;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/**
 * Declares the beans of {@link ZenConfiguration} for {@code ZenQueriesConfigurer}, which is what
 * both {@code @EnableZenQueries} and XML declare. It runs after the application's own configuration
 * has been read, so that {@link When#noBean} sees all of the application's beans.
 */
public final class PlainSetUp {
  private static final String PREFIX = "zen.";
  private static final String SOURCE = "zenQueriesProperties";

  /**
   * Holds only our configuration classes while they are read. To read them in the application's own
   * registry would also switch on the annotations of an XML application's beans.
   */
  static final class Draft extends DefaultListableBeanFactory {
    private static final long serialVersionUID = 1L;

    final transient ConfigurableListableBeanFactory application;

    Draft(ConfigurableListableBeanFactory application) {
      this.application = application;
      setBeanClassLoader(application.getBeanClassLoader());
    }
  }

  private PlainSetUp() {}

  /** Does nothing where Spring Boot, or an earlier call, has declared them. */
  public static void declareGuards(ConfigurableApplicationContext context, Properties given) {
    ConfigurableListableBeanFactory beans = context.getBeanFactory();
    if (beans.containsBeanDefinition(ZenConfiguration.class.getName())) {
      return;
    }
    exposeProperties(context, given);
    Draft draft = new Draft(beans);
    draft.registerBeanDefinition(
        ZenConfiguration.class.getName(),
        new AnnotatedGenericBeanDefinition(ZenConfiguration.class));
    ConfigurationClassPostProcessor reader = new ConfigurationClassPostProcessor();
    reader.setEnvironment(context.getEnvironment());
    reader.setResourceLoader(context);
    reader.processConfigBeanDefinitions(draft);
    for (String name : draft.getBeanDefinitionNames()) {
      if (!beans.containsLocalBean(name)) {
        ((BeanDefinitionRegistry) beans)
            .registerBeanDefinition(name, draft.getBeanDefinition(name));
      }
    }
  }

  /**
   * Adds to the environment, below its own sources, the {@code zen.*} properties that it cannot
   * see: those in the files of a {@code <context:property-placeholder>}, and those given to the
   * configurer, which win over the files.
   */
  private static void exposeProperties(ConfigurableApplicationContext context, Properties given) {
    MutablePropertySources sources = context.getEnvironment().getPropertySources();
    Map<String, Object> values = new HashMap<>();
    copyZenProperties(sources.get(SOURCE), values); // what a parent context exposed
    for (PropertySourcesPlaceholderConfigurer placeholders :
        context.getBeansOfType(PropertySourcesPlaceholderConfigurer.class, false, false).values()) {
      copyZenProperties(
          placeholders
              .getAppliedPropertySources()
              .get(PropertySourcesPlaceholderConfigurer.LOCAL_PROPERTIES_PROPERTY_SOURCE_NAME),
          values);
    }
    given.forEach(
        (name, value) -> {
          if (!name.toString().startsWith(PREFIX)) {
            throw new IllegalArgumentException(
                "\"" + name + "\" is no property of zen-queries: they all begin with " + PREFIX);
          }
          values.put(name.toString(), value);
        });
    values.replaceAll((name, value) -> resolved(value, context.getBeanFactory()));
    if (!values.isEmpty()) {
      sources.addLast(new MapPropertySource(SOURCE, values));
    }
  }

  /**
   * Fills in a value such as {@code ${stage.mode}}, from the environment or a placeholder's files.
   */
  private static Object resolved(Object value, ConfigurableListableBeanFactory beans) {
    try {
      return value instanceof String text
          ? Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), "")
          : value;
    } catch (IllegalArgumentException unresolvable) {
      return value; // It fails when it is read, unless the environment overrides it.
    }
  }

  private static void copyZenProperties(
      @Nullable PropertySource<?> source, Map<String, Object> values) {
    if (source instanceof MapPropertySource listed) {
      listed
          .getSource()
          .forEach(
              (name, value) -> {
                if (name.startsWith(PREFIX)) {
                  values.put(name, value);
                }
              });
    }
  }
}
