package example.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.junit.AssertNumQueries;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseBuilder;
import org.springframework.jdbc.datasource.embedded.EmbeddedDatabaseType;
import org.springframework.test.context.jdbc.Sql;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@AssertNumQueries(1)
@SpringJUnitConfig
class SpringSetUpTest {
  @Configuration
  static class Application {
    @Bean
    DataSource dataSource() {
      DataSource guarded =
          ZenDataSource.wrap(
              new EmbeddedDatabaseBuilder()
                  .setType(EmbeddedDatabaseType.H2)
                  .generateUniqueName(true)
                  .build());
      new JdbcTemplate(guarded).execute("create table pizza (id int)");
      return guarded;
    }
  }

  @Test
  @Sql(statements = "insert into pizza values (7)")
  @Sql(statements = "delete from pizza", executionPhase = Sql.ExecutionPhase.AFTER_TEST_METHOD)
  void migrationsAndScriptsAreNotCounted(QueryCapture capture, @Autowired DataSource dataSource) {
    assertThat(new JdbcTemplate(dataSource).queryForObject("select id from pizza", Integer.class))
        .isEqualTo(7);
    assertThat(capture.count()).isOne();
  }
}
