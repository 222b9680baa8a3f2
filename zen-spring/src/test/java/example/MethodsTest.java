package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;

import example.datasource.Fixtures;
import example.shop.Pizzas;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.spring.QueriesDangerouslyEnabled;
import io.github.zenqueries.spring.QueriesDisabled;
import io.github.zenqueries.spring.ZenMethodGuard;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.transaction.annotation.Transactional;

class MethodsTest {
  @AutoClose private static final Running shop = new Running(Renamer.class);

  static class Renamer {
    private final Pizzas pizzas;

    Renamer(Pizzas pizzas) {
      this.pizzas = pizzas;
    }

    @QueriesDisabled
    @Transactional
    public void saveAtCommit() {
      pizzas.delete(Zen.callWithQueriesDangerouslyEnabled(() -> pizzas.findAll().get(1)));
    }

    @QueriesDangerouslyEnabled
    @Transactional
    public void rename(String name) {
      pizzas.findAll().get(0).rename(name);
    }

    @QueriesDisabled
    @Async
    public CompletableFuture<Long> countLater() {
      return CompletableFuture.completedFuture(pizzas.count());
    }
  }

  @Test
  void theBlockEnclosesTheFlushAtCommit() {
    Renamer renamer = shop.context.getBean(Renamer.class);
    Pizzas pizzas = shop.context.getBean(Pizzas.class);
    Violation violation =
        QueriesDisabledException.findIn(catchThrowable(renamer::saveAtCommit))
            .orElseThrow()
            .getViolation();
    assertThat(violation.sql()).startsWith("delete");
    assertThat(violation.origin().cause()).endsWith("Renamer.saveAtCommit");
    assertThat(pizzas.count()).isEqualTo(2);
    Zen.runWithQueriesDisabled(() -> renamer.rename("Regina"));
    assertThat(pizzas.findAll().get(0).getName()).isEqualTo("Regina");
  }

  @Test
  void anAsyncMethodIsBannedOnItsOwnThread() {
    assertThatThrownBy(() -> shop.context.getBean(Renamer.class).countLater().join())
        .hasRootCauseInstanceOf(QueriesDisabledException.class);
  }

  @QueriesDisabled
  static class Report {
    private final JdbcTemplate jdbc = new JdbcTemplate(ZenDataSource.wrap(Fixtures.h2()));

    public Integer banned() {
      return jdbc.queryForObject("select 1", Integer.class);
    }

    @QueriesDangerouslyEnabled
    public Integer enabled() {
      return banned();
    }
  }

  @Test
  void inPlainSpringAMethodOverridesItsClass() {
    try (var context = new AnnotationConfigApplicationContext(ZenMethodGuard.class, Report.class)) {
      Report report = context.getBean(Report.class);
      assertThrows(QueriesDisabledException.class, report::banned);
      assertThat(report.enabled()).isEqualTo(1);
    }
  }

  static class SelfCalling extends Report {
    @Autowired SelfCalling self;

    @Override
    @QueriesDisabled
    public Integer banned() {
      return super.banned();
    }

    public SelfCalling injected() {
      return self;
    }
  }

  @Test
  void aBeanThatIsInjectedIntoItselfGetsItsProxy() {
    try (var context =
        new AnnotationConfigApplicationContext(ZenMethodGuard.class, SelfCalling.class)) {
      assertThrows(
          QueriesDisabledException.class, context.getBean(SelfCalling.class).injected()::banned);
    }
  }

  @Test
  void anAnnotatedRepositoryCoversItsInheritedMethods() {
    assertThrows(
        QueriesDisabledException.class,
        shop.context.getBean(example.shop.BannedCooks.class)::count);
  }

  static class Final {
    @QueriesDisabled
    public final void run() {}
  }

  static class Both {
    @QueriesDisabled
    @QueriesDangerouslyEnabled
    public void run() {}
  }

  @ParameterizedTest
  @ValueSource(classes = {Final.class, Both.class})
  void anAnnotationThatCannotWorkStopsStartUp(Class<?> bean) {
    assertThatThrownBy(() -> new AnnotationConfigApplicationContext(ZenMethodGuard.class, bean))
        .hasMessageContaining(bean.getName() + ".run()");
  }
}
