package io.github.zenqueries.demo;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the README and docs/ to the code. Each example must stand, whitespace aside, in one of the
 * {@link #HOMES}, which a test compiles and runs. To change an example, change it in both places.
 */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final List<String> HOMES =
      List.of(
          "compatibility/manual/pom.xml",
          "compatibility/manual/src",
          "compatibility/no-boot/src/test/kotlin",
          "demo-webapp/src/main/java",
          "demo-webapp/src/test/java/io/github/zenqueries/demo/ExamplesTest.java",
          "zen-core/src/test/java/example/AdapterTest.java",
          "zen-junit/src/test/java/example/junit/TestingPageTest.java");
  private static final String BLOCK = "(?s)```(?:%s)\\R(.*?)```";
  private static final String PACKAGE = "^package .*";
  private static final String IMPORT = "(?m)^import (?:static )?([\\w.*]+);?$";

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs"))
        .filter(file -> file.toString().endsWith(".md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachExampleIsCompiledAndRunWithItsImports(Path page) {
    List<String> sources = HOMES.stream().flatMap(ManualTest::files).map(ManualTest::read).toList();
    List<String> onPage = all(IMPORT, read(page));

    for (String example : all(BLOCK.formatted("java|kotlin|jsp|html|sql|xml"), read(page))) {
      List<String> homes = sources.stream().filter(source -> holds(source, example)).toList();
      assertThat(homes).as("Sources that hold this example of %s:%n%s", page, example).isNotEmpty();
      List<String> inSource = all(IMPORT, homes.get(0));

      assertThat(all(IMPORT, example))
          .as("The imports of an example of %s are those of its source", page)
          .allMatch(shown -> inSource.stream().anyMatch(name -> covers(shown, name)));
      assertThat(inSource)
          .filteredOn(name -> name.startsWith("io.github.zenqueries.") && uses(example, name))
          .as("%s imports what this example uses:%n%s", page, example)
          .allMatch(name -> onPage.stream().anyMatch(shown -> covers(shown, name)));
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachPropertyExists(Path page) {
    String settings = String.join("", all(BLOCK.formatted("properties"), read(page)));

    assertThat(all("(?m)^(zen\\.[^=]+)=", settings))
        .isSubsetOf(Stream.of(ZenProperty.values()).map(ZenProperty::key).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void eachRelativeLinkResolves(Path page) {
    for (String link : all("]\\((?!https?:)([^)]+)\\)", prose(page))) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);

      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length == 2) {
        assertThat(all("(?m)^#+ (.+)$", prose(target)))
            .map(ManualTest::anchor)
            .as("%s in %s", link, page)
            .contains(parts[1]);
      }
    }
  }

  /**
   * Whether the source has each paragraph of the example. One that begins with its package is a
   * whole file, and must equal the source in all but the package.
   */
  private static boolean holds(String source, String example) {
    if (example.startsWith("package ")) {
      return dense(source.replaceFirst(PACKAGE, ""))
          .equals(dense(example.replaceFirst(PACKAGE, "")));
    }
    return Stream.of(example.replaceAll(IMPORT, "").split("\\R\\R", -1))
        .allMatch(paragraph -> dense(source).contains(dense(paragraph)));
  }

  private static boolean covers(String imported, String name) {
    return imported.equals(name) || imported.equals(name.replaceFirst("\\w+$", "*"));
  }

  /** Whether the code, without its comments and strings, has the last part of this name. */
  private static boolean uses(String code, String name) {
    return all("(?<![\\w.])(\\w+)", code.replaceAll("\"[^\"]*\"|//.*", ""))
        .contains(name.substring(name.lastIndexOf('.') + 1));
  }

  /** As GitHub makes it. */
  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }

  private static String prose(Path page) {
    return read(page).replaceAll(BLOCK.formatted("\\w*"), "");
  }

  private static String dense(String code) {
    return code.replaceAll("\\s", "");
  }

  private static List<String> all(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static Stream<Path> files(String fileOrFolder) {
    try (Stream<Path> files = Files.walk(ROOT.resolve(fileOrFolder))) {
      return files.filter(Files::isRegularFile).sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
