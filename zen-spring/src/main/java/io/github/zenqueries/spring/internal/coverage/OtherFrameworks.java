package io.github.zenqueries.spring.internal.coverage;

import io.github.zenqueries.spring.internal.properties.PropertyReader;
import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/**
 * Tells {@link CoverageReport} of the frameworks in use, such as JSF or Jersey, that write pages or
 * response bodies without Spring MVC, where no ban covers them.
 */
public final class OtherFrameworks implements CoverageCheck {
  /**
   * A framework to warn of. {@code subject} and {@code problem} become those of its {@link
   * Coverage}.
   *
   * @param property such as {@code zen.views.enabled}; if it is off, there is no warning
   * @param types class names of its servlets, filters or beans; it is in use if one is found
   */
  private record Framework(
      String subject, ZenProperty property, String problem, List<String> types) {}

  private static final List<Framework> KNOWN =
      List.of(
          new Framework(
              "JSF pages",
              ZenProperty.VIEWS,
              "Spring MVC does not render them. For a ban, call renderView through Zen.runWithQueriesDisabled in a ViewHandlerWrapper.",
              List.of("jakarta.faces.webapp.FacesServlet")),
          new Framework(
              "SiteMesh's decorators",
              ZenProperty.VIEWS,
              "Its filter renders them after the view's ban has ended. For a ban, put <zen:queriesDisabled> in a JSP decorator, or zen:disabled in a Thymeleaf one.",
              List.of(
                  "org.sitemesh.config.ConfigurableSiteMeshFilter",
                  "org.sitemesh.webapp.SiteMeshFilter",
                  "com.opensymphony.sitemesh.webapp.SiteMeshFilter")),
          new Framework(
              "the pages of Vaadin, Wicket or Struts",
              ZenProperty.VIEWS,
              "Spring MVC does not render them. For a ban, open Zen.queriesDisabled() around the code that reads entities for a page.",
              List.of(
                  "com.vaadin.flow.server.VaadinServlet",
                  "org.apache.wicket.protocol.http.WicketFilter",
                  "org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter")),
          new Framework(
              "the bodies of JAX-RS resources, such as Jersey's",
              ZenProperty.JSON,
              "Spring MVC does not write them. For a ban, call proceed through Zen.runWithQueriesDisabled in a WriterInterceptor.",
              List.of(
                  "org.glassfish.jersey.servlet.ServletContainer",
                  "org.jboss.resteasy.plugins.server.servlet.HttpServletDispatcher")),
          new Framework(
              "GraphQL responses",
              ZenProperty.JSON,
              "Their fields are read between the controllers' own queries, so no ban can enclose them. Load associations with @BatchMapping or Zen.prefetch, and put @QueriesDisabled on each @SchemaMapping method that must not query.",
              List.of("org.springframework.graphql.execution.GraphQlSource")),
          new Framework(
              "the responses of Spring WebFlux",
              ZenProperty.JSON,
              "They may be written on any thread. For a ban, map entities to plain values inside Zen.queriesDisabled().",
              List.of("org.springframework.web.reactive.DispatcherHandler")));

  private static final String SERVLET_CONTEXT = "servletContext";

  private final ConfigurableListableBeanFactory beans;
  private final PropertyReader properties;

  public OtherFrameworks(ConfigurableListableBeanFactory beans, PropertyReader properties) {
    this.beans = beans;
    this.properties = properties;
  }

  @Override
  public List<Coverage> check() {
    return checkChild(beans);
  }

  @Override
  public List<Coverage> checkChild(ConfigurableListableBeanFactory child) {
    return KNOWN.stream()
        .filter(framework -> properties.isOn(framework.property()))
        .filter(framework -> presentTypes(framework).anyMatch(type -> isInUse(type, child)))
        .map(framework -> Coverage.unguarded(framework.subject(), framework.problem()))
        .toList();
  }

  private Stream<Class<?>> presentTypes(Framework framework) {
    ClassLoader loader = beans.getBeanClassLoader();
    return framework.types().stream()
        .filter(name -> ClassUtils.isPresent(name, loader))
        .map(name -> ClassUtils.resolveClassName(name, loader));
  }

  private static boolean isInUse(Class<?> type, ConfigurableListableBeanFactory beans) {
    if (beans.getBeanNamesForType(type, true, false).length > 0) {
      return true;
    }
    Object servletContext = beans.getSingleton(SERVLET_CONTEXT);
    return servletContext != null
        && Registrations.mayInclude(type, servletContext, beans.getBeanClassLoader());
  }
}
