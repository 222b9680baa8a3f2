package io.github.zenqueries.benchmarks;

import io.github.zenqueries.spring.ZenAutoConfiguration;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Map;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A running Boot application on Tomcat, Hibernate and H2, and a client for it. */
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
                    : Map.of("spring.autoconfigure.exclude", ZenAutoConfiguration.class.getName()))
            .run(arguments);
    port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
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
