package io.github.zenqueries.benchmarks;

import io.github.zenqueries.spring.ZenAutoConfiguration;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.spi.EventType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A running Boot application on Tomcat and Hibernate, and a client for it. */
final class Shop implements AutoCloseable {
  @SuppressWarnings("ArrayRecordComponent") // decoding the body would be timed too
  record Answer(int status, byte[] body) {}

  @SpringBootApplication
  static class Application {}

  final ConfigurableApplicationContext context;
  final int port;

  Shop(boolean withLibrary, String... arguments) {
    context =
        new SpringApplicationBuilder(Application.class)
            .properties(
                withLibrary
                    ? Map.of()
                    : Map.of(
                        "spring.autoconfigure.exclude",
                        ZenAutoConfiguration.class.getName(),
                        "spring.jpa.properties.zen.enabled",
                        "false"))
            .run(arguments);
    port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    if (hasOurLoadListeners() != withLibrary) {
      throw new IllegalStateException(
          "Only the application with the library may have its listeners");
    }
  }

  private boolean hasOurLoadListeners() {
    List<String> listeners = new ArrayList<>();
    context
        .getBean(EntityManagerFactory.class)
        .unwrap(SessionFactoryImplementor.class)
        .getEventListenerRegistry()
        .getEventListenerGroup(EventType.LOAD)
        .fireEventOnEachListener(
            listeners, (listener, names) -> names.add(listener.getClass().getName()));
    return listeners.stream().anyMatch(name -> name.startsWith("io.github.zenqueries."));
  }

  /** The body of a page that must succeed. */
  byte[] body(String page) throws IOException {
    Answer answer = get(page);
    if (answer.status() != 200) {
      throw new IllegalStateException(page + " answered " + answer.status());
    }
    return answer.body();
  }

  Answer get(String page) throws IOException {
    HttpURLConnection http =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + "/" + page).toURL().openConnection();
    http.setReadTimeout(60_000);
    int status = http.getResponseCode();
    try (InputStream body = status == 200 ? http.getInputStream() : http.getErrorStream()) {
      return new Answer(status, body == null ? new byte[0] : body.readAllBytes());
    }
  }

  @Override
  public void close() {
    context.close();
  }
}
