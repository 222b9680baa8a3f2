package io.github.zenqueries.spring.internal.coverage;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.internal.log.Log;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;

/** Logs one line for what is guarded, and one warning for each thing that is not. */
public final class CoverageReport implements ApplicationListener<ContextRefreshedEvent> {
  private final ApplicationContext context;
  private final ZenPolicy policy;
  private final Set<Coverage> warned = new CopyOnWriteArraySet<>();
  private final Set<Coverage> inChildren = new CopyOnWriteArraySet<>();

  public CoverageReport(ApplicationContext context, ZenPolicy policy) {
    this.context = context;
    this.policy = policy;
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
      Log.info("zen-queries guards " + guarded + "; the mode is " + mode());
      all.forEach(this::warnOnce);
    } else if (event.getApplicationContext() instanceof ConfigurableApplicationContext child
        && child.getBeanNamesForType(CoverageReport.class, false, false).length == 0) {
      inChildren.addAll(ask(check -> check.checkChild(child.getBeanFactory())));
      check().forEach(this::warnOnce);
    }
  }

  /** The mode for everything that no URL pattern matches, as the property spells it. */
  public String mode() {
    return policy.mode().name().toLowerCase(Locale.ROOT);
  }

  /** What every check says at this moment. */
  public List<Coverage> check() {
    Set<Coverage> all = ask(CoverageCheck::check);
    all.addAll(inChildren);
    return List.copyOf(all);
  }

  private Set<Coverage> ask(Function<CoverageCheck, List<Coverage>> question) {
    Set<Coverage> all = new LinkedHashSet<>();
    context
        .getBeansOfType(CoverageCheck.class, false, false)
        .forEach(
            (name, check) ->
                all.addAll(
                    Log.attempt(
                        "The check \"" + name + "\" could not tell what is guarded",
                        () -> question.apply(check),
                        List.of())));
    return all;
  }

  /** For a guard that learns of a gap only after start-up, as under lazy initialisation. */
  public void warnOnce(Coverage coverage) {
    if (!coverage.isGuarded() && warned.add(coverage)) {
      coverage.warn();
    }
  }
}
