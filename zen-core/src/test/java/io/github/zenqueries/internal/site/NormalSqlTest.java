package io.github.zenqueries.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalSqlTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "SELECT \"name\" FROM `pizza` /* hint */ WHERE id=7|select name from pizza where id = ?",
        "select 1 from t where a in ('it''s', -2, ?) -- note|select ? from t where a in (?)",
        "insert into t values (1, 2), (3, 4)|insert into t values (?)",
        "select p1_0.id from t p1_0 offset ? rows fetch first ? rows only|select p1_0.id from t p1_0 limit ?",
        "select p1_0.id from t p1_0 limit ?,?|select p1_0.id from t p1_0 limit ?"
      })
  void dropsWhatDiffersBetweenRunsAndDatabases(String sql, String normal) {
    assertThat(NormalSql.of(sql, false)).isEqualTo(normal);
  }

  @Test
  void anApostropheInAHashCommentExposesNoText() {
    String sql = "select id from crate # the pallet's crates\n where zone = 'secret'";

    assertThat(NormalSql.of(sql, false)).isEqualTo("select id from crate where zone = ?");
    assertThat(NormalSql.of(sql, true)).isEqualTo("select id from crate where zone = ?");
    assertThat(NormalSql.withHashComments(sql, true))
        .isEqualTo("select id from crate # the pallet ? secret ?");
  }

  @Test
  void hugeStatementsStayShort() {
    assertThat(NormalSql.of("select a from t where b in (" + "1,".repeat(100_000) + "2)", false))
        .isEqualTo("select a from t where b in (?)");
    assertThat(NormalSql.of("select " + "a+".repeat(100_000) + "b", false)).hasSizeLessThan(500);
  }
}
