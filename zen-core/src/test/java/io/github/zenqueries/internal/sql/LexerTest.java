package io.github.zenqueries.internal.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class LexerTest {
  @Test
  void offsetsGiveEachTokenAsItWasWritten() {
    String sql = "SELECT /* c */ \"A\"\"b\", `C`, [D] FROM t WHERE e >= $q$it's$q$ OR f = ? -- g";

    assertThat(written(sql, Lexer.lex(sql)))
        .containsExactly(
            "SELECT",
            "\"A\"\"b\"",
            ",",
            "`C`",
            ",",
            "[D]",
            "FROM",
            "t",
            "WHERE",
            "e",
            ">=",
            "$q$it's$q$",
            "OR",
            "f",
            "=",
            "?");
  }

  @Test
  void aBackslashEscapesOnlyByMySqlsRules() {
    String sql = "'a\\' or b = \\'c'";
    String path = "'a\\' or 'b\\'";

    assertThat(written(sql, Lexer.lex(sql))).containsExactly(sql);
    assertThat(written(path, Lexer.lex(path))).containsExactly("'a\\'", "or", "'b\\'");
    assertThat(written(path, Lexer.lexMySql(path))).startsWith("'a\\' or '", "b");
  }

  @Test
  void onlyMySqlsRulesMakeEveryHashAComment() {
    String sql = "a # b\n--1";

    assertThat(written(sql, Lexer.lex(sql))).containsExactly("a", "#", "b");
    assertThat(written(sql, Lexer.lexMySql(sql))).containsExactly("a", "-", "-", "1");
  }

  private static List<String> written(String sql, Tokens tokens) {
    return tokens.list().stream().map(token -> sql.substring(token.start(), token.end())).toList();
  }
}
