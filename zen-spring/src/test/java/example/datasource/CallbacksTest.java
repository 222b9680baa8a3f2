package example.datasource;

import static example.datasource.Fixtures.assertGuarded;
import static example.datasource.Fixtures.h2;
import static example.datasource.Fixtures.runner;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.util.concurrent.CompletableFuture;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;

/** DataSources with methods that Spring calls: on a schedule, or for an event. */
@SuppressWarnings("UnusedMethod")
class CallbacksTest {
  @RegisterExtension final Logged logged = new Logged();

  @EnableScheduling
  static class Scheduling {}

  static class Pool extends HikariDataSource {
    private final CompletableFuture<Object> receiver = new CompletableFuture<>();

    Pool() {
      setDataSource(h2());
      setMinimumIdle(0);
    }

    void called() {
      receiver.complete(this);
    }
  }

  static class PrivateSchedule extends Pool {
    @Scheduled(fixedDelay = 60_000)
    private void rotate() {
      called();
    }
  }

  static class InheritedSchedule extends PrivateSchedule {}

  static class TwoSchedules extends Pool {
    @Scheduled(fixedDelay = 60_000)
    @Scheduled(cron = "@daily")
    private void rotate() {
      called();
    }
  }

  static class FinalSchedule extends Pool {
    @Scheduled(fixedDelay = 60_000)
    final void rotate() {
      called();
    }
  }

  static class PrivateListener extends Pool {
    @EventListener(ContextRefreshedEvent.class)
    private void rotate() {
      called();
    }
  }

  static final class FinalListener extends Pool {
    @EventListener(ContextRefreshedEvent.class)
    public void rotate() {
      called();
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        PrivateSchedule.class,
        InheritedSchedule.class,
        TwoSchedules.class,
        FinalSchedule.class,
        PrivateListener.class,
        FinalListener.class
      })
  void aMethodThatNoProxyCanForwardIsCalledAndNamed(Class<? extends Pool> type) throws Exception {
    Pool pool = type.getDeclaredConstructor().newInstance();
    runner()
        .withUserConfiguration(Scheduling.class)
        .withBean("pool", DataSource.class, () -> pool)
        .run(
            context -> {
              assertThat(context.getBean("pool")).isSameAs(pool);
              assertThat(pool.receiver.get(10, SECONDS)).isSameAs(pool);
            });
    logged.assertOneWarning("does NOT guard DataSource \"pool\"", "method rotate");
  }

  static class OpenSchedule extends Pool {
    @Scheduled(fixedDelay = 60_000)
    void rotate() {
      called();
    }
  }

  @Test
  void aMethodThatAProxyCanForwardIsCalledAndThePoolIsGuarded() {
    Pool pool = new OpenSchedule();
    runner()
        .withUserConfiguration(Scheduling.class)
        .withBean("pool", DataSource.class, () -> pool)
        .run(
            context -> {
              assertGuarded(context.getBean(DataSource.class));
              assertThat(pool.receiver.get(10, SECONDS)).isSameAs(pool);
            });
    assertThat(logged.warnings).isEmpty();
  }

  static class ScheduledWrapper extends DelegatingDataSource {
    private final CompletableFuture<Object> receiver = new CompletableFuture<>();

    ScheduledWrapper() {
      super(h2());
    }

    @Scheduled(fixedDelay = 60_000)
    private void check() {
      receiver.complete(this);
    }
  }

  @Test
  void aWrapperWithAPrivateScheduleIsGuardedThroughItsTarget() {
    runner()
        .withUserConfiguration(Scheduling.class)
        .withBean(ScheduledWrapper.class)
        .run(
            context -> {
              ScheduledWrapper wrapper = context.getBean(ScheduledWrapper.class);
              assertGuarded(wrapper);
              assertThat(wrapper.receiver.get(10, SECONDS)).isSameAs(wrapper);
            });
    logged.assertOneWarning("resolves its targets anew");
  }
}
