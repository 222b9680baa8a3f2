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
import org.springframework.context.annotation.Import;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.PropertySource;

/** Declares the guards in a context that Spring Boot does not configure. */
public final class PlainSetUp {
  private static final String PREFIX = "zen.";
  private static final String SOURCE = "zenQueriesProperties";

  /**
   * Holds only our configuration classes while they are read. To read them in the application's own
   * registry would also switch on the annotations of an XML application's beans.
   */
  static final class Draft extends DefaultListableBeanFactory {
    private static final long serialVersionUID = 1L;

    final transient ConfigurableListableBeanFactory target;

    Draft(ConfigurableListableBeanFactory target) {
      this.target = target;
      setBeanClassLoader(target.getBeanClassLoader());
    }
  }

  /** A class that is imported, unlike one that is registered, is no bean if its condition fails. */
  @Import({SharedConfiguration.class, RouteConfiguration.class})
  static final class Parts {}

  private PlainSetUp() {}

  /** Does nothing where Spring Boot, or an earlier call, has declared them. */
  public static void declareGuards(ConfigurableApplicationContext context, Properties given) {
    ConfigurableListableBeanFactory beans = context.getBeanFactory();
    if (beans.containsBeanDefinition(SharedConfiguration.class.getName())) {
      return;
    }
    exposeProperties(context, given);
    Draft draft = new Draft(beans);
    draft.registerBeanDefinition(
        Parts.class.getName(), new AnnotatedGenericBeanDefinition(Parts.class));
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

  /** The files of an XML property placeholder are not part of the environment. */
  private static void exposeProperties(ConfigurableApplicationContext context, Properties given) {
    MutablePropertySources sources = context.getEnvironment().getPropertySources();
    Map<String, Object> values = new HashMap<>();
    copyOurs(sources.get(SOURCE), values); // a parent context's
    for (PropertySourcesPlaceholderConfigurer placeholders :
        context.getBeansOfType(PropertySourcesPlaceholderConfigurer.class, false, false).values()) {
      copyOurs(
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

  /** Fills in a value such as {@code ${stage.mode}}, which may refer to those files too. */
  private static Object resolved(Object value, ConfigurableListableBeanFactory beans) {
    try {
      return value instanceof String text
          ? Objects.requireNonNullElse(beans.resolveEmbeddedValue(text), "")
          : value;
    } catch (IllegalArgumentException unresolvable) {
      return value; // It fails when it is read, unless the environment overrides it.
    }
  }

  private static void copyOurs(@Nullable PropertySource<?> source, Map<String, Object> values) {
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
