package io.github.zenqueries.spring.internal.datasource;

import io.github.zenqueries.spring.internal.properties.ZenProperties;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** The beans that guard DataSources. Needs nothing of Spring Boot. */
public final class DataSourceConfiguration {
  private DataSourceConfiguration() {}

  @Bean
  static DataSourceGuard zenDataSourceGuard(
      ConfigurableListableBeanFactory beans, Environment environment) {
    return new DataSourceGuard(
        beans,
        new DataSourceBeans(beans, new ZenProperties(environment).list(DataSourceBeans.EXCLUDE)));
  }

  @Bean
  static DataSourceCoverage zenDataSourceCoverage(ConfigurableListableBeanFactory beans) {
    return new DataSourceCoverage(
        beans, beans.getBean("zenDataSourceGuard", DataSourceGuard.class));
  }
}
