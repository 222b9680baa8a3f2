package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** A Java process with a folder of its own below target/runs, which also takes its output. */
final class Jvm implements AutoCloseable {
  private final Path folder;
  private final Process process;

  Jvm(String name, String classPath, String... arguments) throws IOException {
    this(Path.of(System.getProperty("java.home")), name, classPath, arguments);
  }

  Jvm(Path javaHome, String name, String classPath, String... arguments) throws IOException {
    folder = Path.of("target/runs", name);
    FileSystemUtils.deleteRecursively(folder);
    Files.createDirectories(folder);
    List<String> command = new ArrayList<>();
    command.add(javaHome.resolve("bin/java").toString());
    // These runs are short: compiling well or collecting in parallel would only slow them.
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmn128m"));
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-cp", classPath));
    command.addAll(List.of(arguments));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("output.txt").toFile())
            .start();
  }

  void awaitSuccess() throws IOException, InterruptedException {
    assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s has ended", folder).isTrue();
    assertThat(process.exitValue()).as("%s%n%s", folder, output()).isZero();
  }

  /** Sends SIGTERM once the output has this text, and waits for the end. */
  void terminateAfter(String text) throws IOException, InterruptedException {
    while (!output().contains(text)) {
      assertThat(process.waitFor(200, TimeUnit.MILLISECONDS)).as(output()).isFalse();
    }
    process.destroy();
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).as("%s has ended", folder).isTrue();
  }

  Path file(String name) {
    return folder.resolve(name).toAbsolutePath();
  }

  List<String> lines(String name) throws IOException {
    return Files.readAllLines(file(name));
  }

  String output() throws IOException {
    return new String(Files.readAllBytes(file("output.txt")), StandardCharsets.UTF_8);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
