package io.github.zenqueries.spring.internal.coverage;

import io.github.zenqueries.internal.log.Log;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;

/** Logs one line for what is guarded, and one warning for each thing that is not. */
public final class CoverageReport implements ApplicationListener<ContextRefreshedEvent> {
  private final ApplicationContext context;
  private final Set<Coverage> warned = ConcurrentHashMap.newKeySet();

  public CoverageReport(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    if (event.getApplicationContext() == context) {
      List<Coverage> all = check();
      String guarded =
          all.stream()
              .filter(Coverage::isGuarded)
              .map(Coverage::subject)
              .collect(Collectors.joining(", "));
      Log.info("zen-queries guards " + (guarded.isEmpty() ? "nothing" : guarded));
      all.forEach(this::warnOnce);
    }
  }

  /** What every check says at this moment. */
  public List<Coverage> check() {
    return context.getBeansOfType(CoverageCheck.class, false, false).values().stream()
        .flatMap(check -> check.check().stream())
        .distinct()
        .toList();
  }

  /** For a guard that learns of a gap only after start-up, as under lazy initialisation. */
  public void warnOnce(Coverage coverage) {
    if (!coverage.isGuarded() && warned.add(coverage)) {
      coverage.warn();
    }
  }
}
