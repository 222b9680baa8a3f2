package io.github.zenqueries.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.spring.EnableZenQueries;
import java.io.File;
import java.nio.file.Path;
import java.util.logging.Logger;
import org.apache.logging.log4j.jul.Log4jBridgeHandler;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.bridge.SLF4JBridgeHandler;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Each of the manual's ways to route the log, in a JVM of its own. */
class LoggingTest {
  /** Starts a root context and a child, both with the guards. */
  @EnableZenQueries
  public static class Application {
    private static final Logger ZEN = Logger.getLogger("io.github.zenqueries");

    public static void main(String[] arguments) {
      if (arguments[0].endsWith(".handler")) {
        ZEN.addHandler(
            arguments[0].startsWith("slf4j")
                ? new SLF4JBridgeHandler()
                : new Log4jBridgeHandler(false, null, false));
        ZEN.setUseParentHandlers(false);
      }
      try (var root = new AnnotationConfigApplicationContext(Application.class);
          var child = new AnnotationConfigApplicationContext()) {
        child.setParent(root);
        child.register(Application.class);
        child.refresh();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "slf4j.route,   [main] INFO io.github.zenqueries",
    "slf4j.handler, [main] INFO io.github.zenqueries",
    "log4j.route,   Log4j io.github.zenqueries",
    "log4j.handler, Log4j io.github.zenqueries"
  })
  void theStartUpLineComesOnceInTheApplicationsLog(String way, String format) throws Exception {
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")
                    + File.pathSeparator
                    + System.getProperty(way, ""),
                Application.class.getName(),
                way)
            .redirectErrorStream(true)
            .start();
    String output = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    assertThat(jvm.waitFor()).as(output).isZero();
    assertThat(output.lines().filter(line -> line.contains("zen-queries guards")))
        .singleElement()
        .asString()
        .startsWith(format);
  }
}
