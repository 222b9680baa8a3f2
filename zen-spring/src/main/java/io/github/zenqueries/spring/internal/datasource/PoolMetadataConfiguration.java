package io.github.zenqueries.spring.internal.datasource;

import javax.sql.DataSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.jdbc.metadata.CompositeDataSourcePoolMetadataProvider;
import org.springframework.boot.jdbc.metadata.DataSourcePoolMetadataProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Keeps Spring Boot's pool gauges and health as they are without the guard. */
@ConditionalOnClass(DataSourcePoolMetadataProvider.class)
public final class PoolMetadataConfiguration {
  private PoolMetadataConfiguration() {}

  /**
   * Boot reads a private field of the pool, which a proxy does not have. This provider comes first
   * and shows the others the pool itself.
   */
  @Bean
  @Order(Ordered.HIGHEST_PRECEDENCE)
  static DataSourcePoolMetadataProvider zenPoolMetadataProvider(
      ObjectProvider<DataSourcePoolMetadataProvider> providers) {
    return dataSource ->
        DataSourceProxy.targetOf(dataSource) instanceof DataSource pool
            ? new CompositeDataSourcePoolMetadataProvider(providers.orderedStream().toList())
                .getDataSourcePoolMetadata(pool)
            : null;
  }
}
