package example.datasource;

import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.runner;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManagerFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.spi.EventType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ApplicationContext;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.hibernate.LocalSessionFactoryBean;

/** With zen.enabled=false, the pool and Hibernate's listeners are as without the library. */
class OffTest {
  @RegisterExtension final Logged logged = new Logged();

  @Test
  void thePoolIsLeftAlone() {
    DataSource pool = Fixtures.pool();
    runner()
        .withPropertyValues("zen.enabled=false")
        .withBean(DataSource.class, () -> pool)
        .run(context -> assertThat(context.getBean(DataSource.class)).isSameAs(pool));
    assertThat(logged.warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEntityManagerFactoryHasOurListenersOnlyWhenOn(boolean on) {
    runner()
        .withPropertyValues("zen.enabled=" + on)
        .withBean(
            LocalContainerEntityManagerFactoryBean.class,
            () -> PersistenceUnitsTest.unit(h2(), Map.of()))
        .run(context -> assertThat(hasOurListeners(context)).isEqualTo(on));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void soHasASessionFactory(boolean on) {
    LocalSessionFactoryBean factory = new LocalSessionFactoryBean();
    factory.setDataSource(h2());
    runner()
        .withPropertyValues("zen.enabled=" + on)
        .withBean(LocalSessionFactoryBean.class, () -> factory)
        .run(context -> assertThat(hasOurListeners(context)).isEqualTo(on));
  }

  private static boolean hasOurListeners(ApplicationContext context) {
    var registry =
        context
            .getBean(EntityManagerFactory.class)
            .unwrap(SessionFactoryImplementor.class)
            .getEventEngine()
            .getListenerRegistry();
    List<String> classes = new ArrayList<>();
    for (EventType<?> type : EventType.values()) {
      registry
          .getEventListenerGroup(type)
          .fireEventOnEachListener(classes, (each, all) -> all.add(each.getClass().getName()));
    }
    return classes.stream().anyMatch(name -> name.startsWith("io.github.zenqueries"));
  }
}
