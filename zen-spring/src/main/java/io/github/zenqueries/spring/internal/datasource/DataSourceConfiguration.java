package io.github.zenqueries.spring.internal.datasource;

import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Bean;

/** The beans that guard DataSources. Needs nothing of Spring Boot. */
public final class DataSourceConfiguration {
  private DataSourceConfiguration() {}

  @Bean
  static DataSourceGuard zenDataSourceGuard(ConfigurableListableBeanFactory beans) {
    return new DataSourceGuard(beans);
  }
}
