package io.github.zenqueries.compatibility;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

/**
 * Runs the shop without the library's jars and with them, beside each neighbour. A neighbour is a
 * file in src/main/resources/neighbours. {@code -Dneighbours=druid,p6spy} runs only those.
 */
class NeighboursTest {
  private static final Path FOLDER = Path.of("src/main/resources/neighbours");

  static List<String> neighbours() throws IOException {
    String chosen = System.getProperty("neighbours");
    if (chosen != null) {
      return List.of(chosen.split(","));
    }
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".properties"))
          .map(StringUtils::stripFilenameExtension)
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("neighbours")
  void theShopIsTheSameButForItsViolations(String neighbour) throws Exception {
    Properties properties =
        PropertiesLoaderUtils.loadProperties(
            new FileSystemResource(FOLDER.resolve(neighbour + ".properties")));
    String variable = properties.getProperty("needs");
    assumeTrue(variable == null || System.getenv(variable) != null, variable + " is not set");
    List<String> jars =
        List.of(StringUtils.commaDelimitedListToStringArray(properties.getProperty("jars")));

    try (Jvm without = probe(neighbour, "without", jars)) {
      if (variable != null) {
        without.awaitSuccess(); // both use one database server
      }
      List<String> more = Stream.concat(jars.stream(), Stream.of("zen-spring")).toList();
      try (Jvm with = probe(neighbour, "with", more)) {
        without.awaitSuccess();
        with.awaitSuccess();
        Assertions.assertAll(
            neighbour, Stream.of("eager", "lazy").flatMap(run -> checks(without, with, run)));
      }
    }
  }

  private static Stream<Executable> checks(Jvm without, Jvm with, String run) {
    return Stream.of(
        () -> Observations.assertSame(without, with, run),
        () -> Observations.assertNoWarning(with, run),
        () -> Observations.assertPlantedAreRefused(without, with, run));
  }

  private static Jvm probe(String neighbour, String side, List<String> jars) throws IOException {
    return new Jvm(
        neighbour + "/" + side,
        new ClassPaths().shopWith(jars),
        "example.probe.Probe",
        "--spring.config.import=classpath:neighbours/" + neighbour + ".properties");
  }
}
