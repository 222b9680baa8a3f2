package example.neighbours;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.hibernate.engine.jdbc.connections.spi.AbstractDataSourceBasedMultiTenantConnectionProviderImpl;
import org.springframework.boot.hibernate.autoconfigure.HibernatePropertiesCustomizer;
import org.springframework.context.annotation.Bean;

/** A schema for each tenant: every connection is pointed at it, and back before it is returned. */
public class Tenants {
  @Bean
  HibernatePropertiesCustomizer tenancy(DataSource dataSource) {
    return properties -> {
      properties.put(AvailableSettings.MULTI_TENANT_CONNECTION_PROVIDER, new Provider(dataSource));
      properties.put(AvailableSettings.MULTI_TENANT_IDENTIFIER_RESOLVER, new Resolver());
    };
  }

  @SuppressWarnings("serial")
  private static final class Provider
      extends AbstractDataSourceBasedMultiTenantConnectionProviderImpl<String> {
    private final DataSource pool;

    Provider(DataSource pool) {
      this.pool = pool;
    }

    @Override
    protected DataSource selectAnyDataSource() {
      return pool;
    }

    @Override
    protected DataSource selectDataSource(String tenant) {
      return pool;
    }

    @Override
    public Connection getConnection(String tenant) throws SQLException {
      Connection connection = pool.getConnection();
      run(connection, "set search_path to " + tenant);
      return connection;
    }

    @Override
    public void releaseConnection(String tenant, Connection connection) throws SQLException {
      run(connection, "reset search_path");
      connection.close();
    }

    private static void run(Connection connection, String sql) throws SQLException {
      try (Statement statement = connection.createStatement()) {
        statement.execute(sql);
      }
    }
  }

  private static final class Resolver implements CurrentTenantIdentifierResolver<String> {
    @Override
    public String resolveCurrentTenantIdentifier() {
      return "zen_tenant";
    }

    @Override
    public boolean validateExistingCurrentSessions() {
      return false;
    }
  }
}
