package io.github.zenqueries.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A program to run in a folder. */
final class Command {
  private final ProcessBuilder builder;

  Command(Path folder, String... words) {
    builder = new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
  }

  /** The Maven that runs this test. */
  static Command maven(Path folder, Path localRepository) {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    return new Command(folder, mvn, "-B", "-ntp", "-Dmaven.repo.local=" + localRepository);
  }

  Command with(String... words) {
    builder.command().addAll(List.of(words));
    return this;
  }

  Command withVariable(String name, Path value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  /** Runs the program, which must succeed, and returns its output. */
  String succeed() throws IOException, InterruptedException {
    return run(0);
  }

  /** Runs the program, which must fail, and returns its output. */
  String fail() throws IOException, InterruptedException {
    return run(1);
  }

  private String run(int status) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s%n%s", builder.command(), output).isEqualTo(status);
    return output;
  }
}
