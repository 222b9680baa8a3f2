package example.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.junit.AssertNoRepeatedQueries;
import io.github.zenqueries.junit.AssertNumQueries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks millions of keys for repeats, in a JVM with a small heap. */
class RepeatMemoryTest {
  @AssertNoRepeatedQueries
  @AssertNumQueries(2_000)
  static class ManyKeys extends OnPizzas {
    @Test
    void numbers() {
      for (int i = 0; i < 2_000; i++) {
        select("id", 0, i, key -> (long) key);
      }
    }

    @Test
    void strings() {
      for (int i = 0; i < 2_000; i++) {
        select("name", 0, i, ManyKeys::text);
      }
    }

    @Test
    void differentSelects() {
      for (int i = 0; i < 2_000; i++) {
        select("name", i, i, ManyKeys::text);
      }
    }

    private static String text(int key) {
      return "a key as long as a web address ".repeat(3) + key;
    }

    private void select(String column, int alias, int chunk, IntFunction<Object> key) {
      String list = String.join(",", Collections.nCopies(1_000, "?"));
      db.send(
          "select 1 as n%d from chef where %s in (%s)".formatted(alias, column, list),
          IntStream.range(chunk * 1_000, (chunk + 1) * 1_000).mapToObj(key).toArray());
    }

    public static void main(String[] arguments) {
      for (String test : List.of("numbers", "strings", "differentSelects")) {
        assertThat(TestRuns.run(ManyKeys.class, test).failed().list()).isEmpty();
        System.out.println("passed " + test);
      }
    }
  }

  @Test
  void noValuesAreKept(@TempDir Path directory) throws IOException, InterruptedException {
    Path output = directory.resolve("output");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+ExitOnOutOfMemoryError",
            ManyKeys.class.getName());
    java.environment().put("CLASSPATH", System.getProperty("java.class.path"));

    int status = java.redirectErrorStream(true).redirectOutput(output.toFile()).start().waitFor();

    assertThat(Files.readString(output))
        .contains("passed numbers", "passed strings", "passed differentSelects");
    assertThat(status).isZero();
  }
}
