package example.repeating;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A copy of the warehouse's source, which a test edits and then runs. */
final class EditedWarehouse {
  private static final Path SOURCE = Path.of("src/test/java/example/warehouse");
  private static final String IMPORTS =
      """
      package example.edited;
      import static org.springframework.data.jpa.repository.EntityGraph.EntityGraphType.LOAD;
      import io.github.zenqueries.Zen;
      import jakarta.persistence.FetchType;
      import org.springframework.data.domain.Persistable;
      import org.springframework.data.jpa.repository.EntityGraph;
      """;

  private final Path directory;

  EditedWarehouse(Path directory) throws IOException {
    this.directory = directory;
    for (Path file : filesIn(SOURCE)) {
      Files.writeString(
          directory.resolve(file.getFileName()),
          Files.readString(file).replace("package example.warehouse;", IMPORTS));
    }
  }

  /** The number of the first line of a class that has this text. */
  static int lineOf(String type, String text) throws IOException {
    String source = Files.readString(SOURCE.resolve(type + ".java"));
    return source.substring(0, source.indexOf(text)).split("\n", -1).length;
  }

  void replace(String type, String text, String replacement) throws IOException {
    Path file = directory.resolve(type + ".java");
    assertThat(Files.readString(file)).containsOnlyOnce(text);
    Files.writeString(file, Files.readString(file).replace(text, replacement));
  }

  void insertBefore(String type, String text, String inserted) throws IOException {
    replace(type, text, inserted + " " + text);
  }

  Warehouse start(String... properties) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
    filesIn(directory).forEach(file -> arguments.add(file.toString()));
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    ClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, before);
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return new Warehouse(loader.loadClass("example.edited.WarehouseApplication"), properties);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static List<Path> filesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.toList();
    }
  }
}
