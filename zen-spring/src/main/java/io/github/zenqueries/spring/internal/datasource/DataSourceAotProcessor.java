package io.github.zenqueries.spring.internal.datasource;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;

/**
 * A native image cannot generate classes, so this generates the DataSources' proxies when Spring
 * processes the application ahead of time, and registers the reflection that they need. Spring
 * finds it in {@code META-INF/spring/aot.factories}.
 */
final class DataSourceAotProcessor implements BeanFactoryInitializationAotProcessor {
  /**
   * The classes to prepare for if a bean is declared by an interface, such as {@code DataSource}.
   */
  private static final List<String> USUAL_CLASSES =
      List.of(
          "com.zaxxer.hikari.HikariDataSource",
          "com.alibaba.druid.pool.DruidDataSource",
          "oracle.ucp.jdbc.PoolDataSourceImpl",
          "org.apache.commons.dbcp2.BasicDataSource",
          "org.apache.tomcat.jdbc.pool.DataSource",
          "org.h2.jdbcx.JdbcDataSource",
          "org.postgresql.ds.PGSimpleDataSource",
          "org.springframework.jdbc.datasource.DriverManagerDataSource",
          "org.springframework.jdbc.datasource.LazyConnectionDataSourceProxy",
          "org.springframework.jdbc.datasource.SimpleDriverDataSource");

  @Override
  public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
      ConfigurableListableBeanFactory beans) {
    if (beans.getBeanNamesForType(DataSourceGuard.class, false, false).length == 0) {
      return null;
    }
    ClassLoader loader = beans.getBeanClassLoader();
    List<Class<?>> classes =
        new DataSourceBeans(beans, List.of())
            .names().stream()
                .map(name -> beans.getType(name, false))
                .filter(Objects::nonNull)
                .flatMap(type -> possibleClasses(type, loader))
                .distinct()
                .toList();
    return (generation, code) -> {
      RuntimeHints hints = generation.getRuntimeHints();
      classes.forEach(type -> prepare(type, hints, loader));
    };
  }

  private static Stream<Class<?>> possibleClasses(Class<?> declared, @Nullable ClassLoader loader) {
    return Modifier.isAbstract(declared.getModifiers())
        ? USUAL_CLASSES.stream()
            .filter(name -> ClassUtils.isPresent(name, loader))
            .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
            .filter(declared::isAssignableFrom)
        : Stream.of(declared);
  }

  private static void prepare(Class<?> type, RuntimeHints hints, @Nullable ClassLoader loader) {
    reflectOn(type, hints);
    if (Subclasses.fitDataSource(type)) {
      DataSourceProxy.subclassOf(type, loader);
      for (Class<?> connection : Subclasses.connectionTypes(type)) {
        reflectOn(connection, hints);
        hints.reflection().registerType(new VendorConnections(connection, loader).subclass());
      }
    } else {
      Class<?>[] interfaces =
          ObjectUtils.addObjectToArray(
              ClassUtils.getAllInterfacesForClass(type), GuardedDataSource.class);
      hints.proxies().registerJdkProxy(AopProxyUtils.completeJdkProxyInterfaces(interfaces));
    }
  }

  private static void reflectOn(Class<?> type, RuntimeHints hints) {
    ReflectionUtils.doWithFields(type, hints.reflection()::registerField);
    for (Class<?> each : List.of(type, GuardedDataSource.class)) {
      for (Method method : each.getMethods()) {
        hints.reflection().registerMethod(method, ExecutableMode.INVOKE);
      }
    }
  }
}
