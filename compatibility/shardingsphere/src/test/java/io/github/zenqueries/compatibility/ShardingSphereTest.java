package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.zaxxer.hikari.HikariDataSource;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.apache.shardingsphere.driver.api.yaml.YamlShardingSphereDataSourceFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.jdbc.core.JdbcTemplate;

@ExtendWith(OutputCaptureExtension.class)
class ShardingSphereTest {
  private static final String RULES =
      """
      rules:
      - !SHARDING
        tables:
          note:
            actualDataNodes: ds${0..1}.note
            databaseStrategy:
              standard: {shardingColumn: id, shardingAlgorithmName: parity}
        shardingAlgorithms:
          parity: {type: INLINE, props: {algorithm-expression: "ds${id % 2}"}}
      """;

  private static String newDatabase() {
    return "jdbc:h2:mem:" + UUID.randomUUID() + ";MODE=MYSQL;DB_CLOSE_DELAY=-1";
  }

  private static HikariDataSource pool(String url) {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setUsername("sa");
    return pool;
  }

  @Configuration
  @EnableAutoConfiguration
  static class OverBeans {
    @Bean
    HikariDataSource ds0() {
      return pool(newDatabase());
    }

    @Bean
    DataSource ds1() {
      return pool(newDatabase());
    }

    @Bean
    @Primary
    DataSource sharded(@Qualifier("ds1") DataSource ds1) throws SQLException, IOException {
      return YamlShardingSphereDataSourceFactory.createDataSource(
          Map.of("ds0", ds0(), "ds1", ds1), RULES.getBytes(StandardCharsets.UTF_8));
    }

    @Bean
    DataSource audit(@Qualifier("sharded") DataSource madeFirst) {
      return pool(newDatabase());
    }
  }

  @Test
  void poolsThatAreBeansAreGuardedThroughShardingSphereAndNamed(CapturedOutput output) {
    try (var context = SpringApplication.run(OverBeans.class)) {
      assertShardsAndIsGuarded(context.getBean(DataSource.class));
      assertSeenOnceAndRefused(context.getBean("audit", DataSource.class), "select 1");
      assertThat(
              new JdbcTemplate(context.getBean("ds1", DataSource.class))
                  .queryForList("select id from note", Integer.class))
          .containsExactly(1);
    }
    assertThat(warnings(output))
        .hasSize(2)
        .allMatch(line -> line.matches(".*\"ds[01]\".*ShardingSphere.*zen.datasources.exclude.*"));
  }

  @Test
  void excludingThePoolsEndsTheWarnings(CapturedOutput output) {
    try (var context =
        SpringApplication.run(OverBeans.class, "--zen.datasources.exclude=ds0,ds1")) {
      assertShardsAndIsGuarded(context.getBean(DataSource.class));
    }
    assertThat(warnings(output)).isEmpty();
  }

  @Configuration
  @EnableAutoConfiguration
  static class OverTheDriver {
    @Bean
    @Primary
    DataSource sharded(@Value("${rules}") String rules) {
      return pool("jdbc:shardingsphere:absolutepath:" + rules);
    }

    @Bean
    DataSource audit() {
      return pool(newDatabase());
    }
  }

  @Test
  void aPoolOverItsDriverIsGuarded(@TempDir Path folder, CapturedOutput output) throws IOException {
    String pools =
        """
        dataSources:
          ds0: {dataSourceClassName: com.zaxxer.hikari.HikariDataSource, jdbcUrl: "%s"}
          ds1: {dataSourceClassName: com.zaxxer.hikari.HikariDataSource, jdbcUrl: "%s"}
        """
            .formatted(newDatabase(), newDatabase());
    Path rules = Files.writeString(folder.resolve("rules.yaml"), pools + RULES);
    try (var context = SpringApplication.run(OverTheDriver.class, "--rules=" + rules)) {
      assertShardsAndIsGuarded(context.getBean(DataSource.class));
    }
    assertThat(warnings(output)).isEmpty();
  }

  private static void assertShardsAndIsGuarded(DataSource sharded) {
    JdbcTemplate jdbc = new JdbcTemplate(sharded);
    jdbc.execute("create table note (id int primary key)");
    jdbc.update("insert into note (id) values (1), (2)");
    assertThat(jdbc.queryForList("select id from note order by id", Integer.class))
        .containsExactly(1, 2);
    assertSeenOnceAndRefused(sharded, "select id from note where id = 1");
    assertSeenOnceAndRefused(sharded, "select id from note");
  }

  private static void assertSeenOnceAndRefused(DataSource dataSource, String sql) {
    JdbcTemplate jdbc = new JdbcTemplate(dataSource);
    try (var capture = Zen.capture()) {
      jdbc.queryForList(sql);
      assertThat(capture.count()).isEqualTo(1);
    }
    assertThrows(
        QueriesDisabledException.class,
        () -> Zen.runWithQueriesDisabled(() -> jdbc.queryForList(sql)));
  }

  private static List<String> warnings(CapturedOutput output) {
    return output.getAll().lines().filter(line -> line.contains("does NOT guard")).toList();
  }
}
