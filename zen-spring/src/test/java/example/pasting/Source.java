package example.pasting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The source of the handlers, edited as by a user who does not read the methods. */
record Source(String text) {
  static final Path DIRECTORY = Path.of("src/test/resources/pasting");

  private static final Pattern FIX =
      Pattern.compile("on (?:class (\\w+)|(\\w+)\\.(\\w+)): (@Prefetch\\(.*\\))");

  static Source unpasted() throws IOException {
    return new Source(Files.readString(DIRECTORY.resolve("Handlers.java.txt")));
  }

  /** Follows a line such as {@code on Views.model: @Prefetch("posts.tags")}. */
  Source paste(String fix) {
    Matcher parts = FIX.matcher(fix);
    assertThat(parts.matches()).as(fix).isTrue();
    return parts.group(1) != null
        ? onClass(parts.group(1), parts.group(4))
        : annotate(
            text.indexOf("\nclass " + parts.group(2) + " "),
            "  \\w[^(\\n]* " + parts.group(3) + "\\(",
            parts.group(4));
  }

  Source onClass(String name, String annotation) {
    return annotate(0, "class " + name + " ", annotation);
  }

  /** Puts the annotation before the next such declaration, in place of one that is there. */
  private Source annotate(int from, String declaration, String annotation) {
    Matcher place =
        Pattern.compile("(?m)^( *@Prefetch.*\\n)?(?=" + declaration + ")").matcher(text);
    assertThat(place.find(from)).as(declaration).isTrue();
    return new Source(
        text.substring(0, place.start()) + annotation + "\n" + text.substring(place.end()));
  }

  URLClassLoader compileIn(Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("Handlers.java"), text);
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-d", directory.toString(), file.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    return new URLClassLoader(new URL[] {directory.toUri().toURL()}, getClass().getClassLoader());
  }
}
