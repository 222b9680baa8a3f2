package io.github.zenqueries.spring.internal.coverage;

import java.util.List;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * A bean that tells whether one kind of thing, such as DataSources or views, ended up guarded.
 * {@link CoverageReport} asks every such bean.
 */
public interface CoverageCheck {
  /**
   * The {@link Coverage#problem} of a bean in a child context, which the post-processors of the
   * parent never see.
   */
  String IN_CHILD =
      "It is in a child context that has no guards. Put @EnableZenQueries, or a ZenQueriesConfigurer bean, in that context too.";

  /**
   * What is guarded at this moment, and what is not. It is asked once the context is refreshed, and
   * again on any thread for the Actuator endpoint. It must not log.
   */
  List<Coverage> check();

  /** What is unguarded in a child context that has been refreshed and has no guards of its own. */
  default List<Coverage> checkChild(ConfigurableListableBeanFactory child) {
    return List.of();
  }
}
