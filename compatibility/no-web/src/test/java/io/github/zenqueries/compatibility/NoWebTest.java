package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.QueriesDisabledException;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;

class NoWebTest {
  @SpringBootApplication
  static class Application {
    @Bean
    TemplateEngine mails() {
      return new TemplateEngine();
    }
  }

  @Test
  void guardsAMailTemplate() {
    try (var context = SpringApplication.run(Application.class)) {
      JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
      Iterable<Integer> rows = () -> jdbc.queryForList("select 1", Integer.class).iterator();
      Context model = new Context(Locale.ROOT, Map.of("rows", rows));
      TemplateEngine mails = context.getBean(TemplateEngine.class);
      assertThatThrownBy(
              () -> mails.process("<p zen:disabled th:each='n : ${rows}'>[[${n}]]</p>", model))
          .hasRootCauseInstanceOf(QueriesDisabledException.class);
      assertThat(mails.process("<p th:each='n : ${rows}'>[[${n}]]</p>", model))
          .isEqualTo("<p>1</p>");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org/springframework/web",
        "jakarta/servlet",
        "org/hibernate",
        "com/fasterxml/jackson",
        "tools/jackson"
      })
  void gainsNoFramework(String framework) {
    assertThat(ClassLoader.getSystemResource(framework)).isNull();
  }
}
