package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs Spring Boot's ahead-of-time output on a JVM that says it is a native image, where Spring
 * refuses to generate classes. No real image is built. Spring Boot 4 wants Java 25 for one.
 */
@EnabledIfEnvironmentVariable(named = "ZEN_JDK25", matches = ".+")
class AheadOfTimeTest {
  @ParameterizedTest
  @ValueSource(strings = {"none", "druid"})
  void theShopStartsGuarded(String neighbour) throws Exception {
    List<String> jars =
        neighbour.equals("druid")
            ? List.of("zen-spring", "druid-spring-boot-4-starter")
            : List.of("zen-spring");
    String classPath = new ClassPaths().shopWith(jars);
    String set = "--spring.config.import=classpath:neighbours/" + neighbour + ".properties";
    try (Jvm build =
        new Jvm(
            "aot-" + neighbour + "/build",
            classPath,
            "org.springframework.boot.SpringApplicationAotProcessor",
            "example.probe.Probe",
            "sources",
            "resources",
            "classes",
            "example",
            "shop",
            set)) {
      build.awaitSuccess();
      assertThat(
              build.file("resources/META-INF/native-image/example/shop/reachability-metadata.json"))
          .content()
          .contains("errorpage", "ZenIntegrator", "_serializationContexts", "GuardedDataSource");
      String withOutput =
          Stream.of(build.file("classes"), build.file("resources"), classPath)
              .map(Object::toString)
              .collect(Collectors.joining(File.pathSeparator));
      compile(build, withOutput);
      try (Jvm shop =
          new Jvm(
              Path.of(System.getenv("ZEN_JDK25")),
              "aot-" + neighbour + "/run",
              withOutput,
              "-Dorg.graalvm.nativeimage.imagecode=runtime",
              "-Dprobe.runs=eager",
              "example.probe.Probe",
              set)) {
        shop.awaitSuccess();
        Observations.assertNoWarning(shop, "eager");
        assertThat(shop.lines("eager-clean.txt"))
            .anyMatch(line -> line.matches("bean dataSource: .*(Hikari|Druid)DataSource.*"));
        assertThat(shop.lines("eager-planted.txt"))
            .contains(
                "GET /planted/query text/html: status 500", "GET /shop/page text/html: status 200");
        assertThat(shop.output()).contains("Query refused while rendering stock.html:2");
      }
    }
  }

  private static void compile(Jvm build, String classPath) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-proc:none", "-cp", classPath, "-d", build.file("classes").toString()));
    try (Stream<Path> files = Files.walk(build.file("sources"))) {
      files.filter(Files::isRegularFile).forEach(file -> arguments.add(file.toString()));
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }
}
