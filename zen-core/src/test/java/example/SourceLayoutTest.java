package example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Checks the sources of every module. The compiler accepts a package in the wrong folder, and Error
 * Prone accepts any ending of the right one, such as {@code internal.boot}.
 */
class SourceLayoutTest {
  private static final Pattern FOLDER = Pattern.compile(".*/src/\\w+/java/(.+)/[^/]+\\.java");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");

  @Test
  void everySourceDeclaresThePackageOfItsFolder() throws IOException {
    List<Path> sources = new ArrayList<>();
    collect(new File(".."), sources);
    assertThat(sources).isNotEmpty();

    List<String> misplaced = new ArrayList<>();
    for (Path source : sources) {
      Matcher folder = FOLDER.matcher(source.toString().replace(File.separatorChar, '/'));
      Matcher declaration = PACKAGE.matcher(Files.readString(source));
      String expected = folder.matches() ? folder.group(1).replace('/', '.') : "";
      String declared = declaration.find() ? declaration.group(1) : "";
      if (!declared.equals(expected)) {
        misplaced.add(source + " declares '" + declared + "' instead of '" + expected + "'");
      }
    }
    assertThat(misplaced).isEmpty();
  }

  private static void collect(File folder, List<Path> sources) {
    for (File file : folder.listFiles()) {
      String name = file.getName();
      if (name.endsWith(".java")) {
        sources.add(file.toPath());
      } else if (file.isDirectory() && !name.equals("target") && !name.startsWith(".")) {
        collect(file, sources);
      }
    }
  }
}
