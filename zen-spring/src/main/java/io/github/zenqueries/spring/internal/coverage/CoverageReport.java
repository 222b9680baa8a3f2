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

/**
 * Tells the user what is guarded. When Spring has refreshed the context, it asks each {@link
 * CoverageCheck} bean, and logs one line for what is guarded and one warning for each thing that is
 * not. The Actuator endpoint, {@code ZenEndpoint}, calls {@link #check} for the same list.
 */
public final class CoverageReport implements ApplicationListener<ContextRefreshedEvent> {
  private final ApplicationContext context;

  /** What has been logged already, so that neither this context nor a child warns of it again. */
  private final Set<Coverage> logged = new CopyOnWriteArraySet<>();

  /**
   * What is unguarded but comes from no {@link CoverageCheck#check}: it was found in a child
   * context, or passed to {@link #add}.
   */
  private final Set<Coverage> added = new CopyOnWriteArraySet<>();

  /** Needs no other bean, so that a post-processor can ask for it at any time. */
  public CoverageReport(ApplicationContext context) {
    this.context = context;
  }

  @Override
  public void onApplicationEvent(ContextRefreshedEvent event) {
    if (event.getApplicationContext() == context) {
      List<Coverage> all = check();
      logGuarded(all.stream().filter(Coverage::isGuarded).toList());
      all.forEach(this::warnOnce);
    } else if (event.getApplicationContext() instanceof ConfigurableApplicationContext child
        && child.getBeanNamesForType(CoverageReport.class, false, false).length == 0) {
      added.addAll(ask(check -> check.checkChild(child.getBeanFactory())));
      check().forEach(this::warnOnce);
    }
  }

  /**
   * Logs the "zen-queries guards" line. A child context with no {@link ZenPolicy} bean of its own
   * leaves out what an ancestor has logged.
   */
  private void logGuarded(List<Coverage> guarded) {
    boolean ownPolicy = context.getBeanNamesForType(ZenPolicy.class, true, false).length > 0;
    String subjects =
        guarded.stream()
            .filter(one -> ownPolicy || !wasLoggedByAncestor(one))
            .map(Coverage::subject)
            .collect(Collectors.joining(", "));
    logged.addAll(guarded);
    if (!subjects.isEmpty()) {
      Log.info("zen-queries guards " + subjects + "; the mode is " + mode());
    }
  }

  private boolean wasLoggedByAncestor(Coverage coverage) {
    ApplicationContext parent = context.getParent();
    CoverageReport above =
        parent == null ? null : parent.getBeanProvider(CoverageReport.class).getIfAvailable();
    return above != null
        && (above.logged.contains(coverage) || above.wasLoggedByAncestor(coverage));
  }

  /**
   * The mode for everything that no URL pattern matches, as {@code zen.mode} spells it, such as
   * {@code throw}.
   */
  public String mode() {
    return context.getBean(ZenPolicy.class).mode().name().toLowerCase(Locale.ROOT);
  }

  /** What every check says at this moment. */
  public List<Coverage> check() {
    Set<Coverage> all = ask(CoverageCheck::check);
    all.addAll(added);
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

  /**
   * Warns once of something unguarded, and lists it in {@link #check} from now on. {@code
   * ZenMethodGuard} calls it for Kotlin suspend functions.
   */
  public void add(Coverage gap) {
    added.add(gap);
    warnOnce(gap);
  }

  /**
   * Warns of something unguarded, unless this context or an ancestor has done so. A {@link
   * CoverageCheck} calls it for what it finds after start-up, such as a lazy DataSource bean.
   */
  public void warnOnce(Coverage coverage) {
    if (!coverage.isGuarded() && logged.add(coverage) && !wasLoggedByAncestor(coverage)) {
      coverage.warn();
    }
  }
}
