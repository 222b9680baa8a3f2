package io.github.zenqueries.spring.internal.coverage;

import java.util.List;

/** A bean that looks whether a guard took hold. {@link CoverageReport} asks every such bean. */
public interface CoverageCheck {
  /**
   * What is guarded at this moment, and what is not. It is asked once the context is refreshed, and
   * again on any thread for the Actuator endpoint. It must not log.
   */
  List<Coverage> check();
}
