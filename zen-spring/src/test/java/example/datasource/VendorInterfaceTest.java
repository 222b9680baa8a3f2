package example.datasource;

import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.XAConnection;
import oracle.ucp.admin.UniversalConnectionPoolManagerImpl;
import oracle.ucp.jdbc.PoolDataSourceFactory;
import oracle.ucp.jdbc.PoolXADataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A pool that is declared and injected by its vendor's interface. */
class VendorInterfaceTest {
  @RegisterExtension final Logged logged = new Logged();

  record Ledger(PoolXADataSource pool) {}

  @Configuration
  static class Beans {
    @Bean
    PoolXADataSource pool() throws SQLException {
      PoolXADataSource pool = PoolDataSourceFactory.getPoolXADataSource();
      pool.setConnectionFactoryClassName(JdbcDataSource.class.getName());
      pool.setURL(Fixtures.url());
      return pool;
    }

    @Bean
    Ledger ledger(PoolXADataSource pool) {
      return new Ledger(pool);
    }
  }

  @Test
  void anXaPoolIsGuarded() {
    runner()
        .withUserConfiguration(Beans.class)
        .run(
            context -> {
              PoolXADataSource pool = context.getBean(Ledger.class).pool();
              XAConnection xa = pool.getXAConnection();
              try (Statement statement = xa.getConnection().createStatement()) {
                assertThat(statement.execute("select 1")).isTrue();
                assertThrows(
                    QueriesDisabledException.class,
                    () -> Zen.runWithQueriesDisabled(() -> statement.execute("select 1")));
              } finally {
                xa.close();
                UniversalConnectionPoolManagerImpl.getUniversalConnectionPoolManager()
                    .destroyConnectionPool(pool.getConnectionPoolName());
              }
            });
    assertThat(logged.warnings).isEmpty();
  }
}
