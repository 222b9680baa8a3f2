package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.QueryAssertions;
import io.github.zenqueries.thymeleaf.ZenDialect;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.context.ContextConfiguration;

class Boot3SlicesTest {
  @Nested
  @DataJpaTest
  class Jpa {
    @Test
    void counts(@Autowired Application.Orders orders) {
      QueryAssertions.assertNumQueries(1, () -> orders.findAll());
    }
  }

  @Nested
  @org.springframework.boot.test.autoconfigure.jdbc.JdbcTest
  @ContextConfiguration(classes = Empty.class)
  class Jdbc {
    @Test
    void counts(@Autowired JdbcTemplate jdbc) {
      QueryAssertions.assertNumQueries(1, () -> jdbc.execute("select 1"));
    }
  }

  @Nested
  @org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest
  @ContextConfiguration(classes = Empty.class)
  class Web {
    @Test
    void hasTheDialect(@Autowired org.thymeleaf.TemplateEngine engine) {
      assertThat(engine.getDialects()).hasAtLeastOneElementOfType(ZenDialect.class);
    }
  }

  static class Empty {}
}
