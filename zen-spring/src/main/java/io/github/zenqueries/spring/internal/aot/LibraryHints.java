package io.github.zenqueries.spring.internal.aot;

import java.sql.ConnectionBuilder;
import java.util.List;
import javax.sql.PooledConnection;
import javax.sql.PooledConnectionBuilder;
import javax.sql.XAConnection;
import javax.sql.XAConnectionBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.util.ClassUtils;

/**
 * Registers the resources, reflection and proxies that the library needs in every native image.
 * Spring finds it in {@code META-INF/spring/aot.factories}. {@code DataSourceAotProcessor} adds
 * those that depend on the application.
 */
final class LibraryHints implements RuntimeHintsRegistrar {
  @Override
  public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
    hints
        .resources()
        .registerPattern("io/github/zenqueries/spring/internal/errorpage/*")
        .registerPattern("io/github/zenqueries/internal/ranking/report.css")
        .registerPattern("META-INF/zenqueries.tld")
        .registerPattern("META-INF/services/org.hibernate.integrator.spi.Integrator")
        .registerPattern("org/springframework/session/jdbc/JdbcIndexedSessionRepository.class");
    hints
        .reflection()
        .registerTypeIfPresent(
            loader,
            "org.hibernate.Hibernate",
            type ->
                type.withMethod(
                        "initialize", TypeReference.listOf(Object.class), ExecutableMode.INVOKE)
                    .withMethod(
                        "isInitialized", TypeReference.listOf(Object.class), ExecutableMode.INVOKE))
        .registerTypeIfPresent(
            loader,
            "org.springframework.hateoas.EntityModel",
            type -> type.withMethod("getContent", List.of(), ExecutableMode.INVOKE))
        .registerTypeIfPresent(
            loader,
            "org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter",
            type -> type.withField("returnValueHandlers"))
        .registerTypeIfPresent(
            loader,
            "org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver",
            type -> type.withField("returnValueHandlers"))
        .registerTypeIfPresent(
            loader,
            "tools.jackson.databind.ObjectMapper",
            type -> type.withField("_serializationContexts"));
    if (ClassUtils.isPresent("org.hibernate.Hibernate", loader)) {
      registerHibernate(hints);
    }
    for (Class<?> source :
        List.of(
            XAConnection.class,
            PooledConnection.class,
            ConnectionBuilder.class,
            XAConnectionBuilder.class,
            PooledConnectionBuilder.class)) {
      hints.proxies().registerJdkProxy(source);
      hints.reflection().registerType(source, MemberCategory.INVOKE_PUBLIC_METHODS);
    }
  }

  private static void registerHibernate(RuntimeHints hints) {
    for (String integrator :
        List.of("hibernate.ZenIntegrator", "internal.hibernate.loading.Mappings")) {
      hints
          .reflection()
          .registerType(
              TypeReference.of("io.github.zenqueries." + integrator),
              type -> type.withConstructor(List.of(), ExecutableMode.INVOKE));
    }
  }
}
