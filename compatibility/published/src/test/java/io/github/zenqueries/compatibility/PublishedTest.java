package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What a release puts in its folder repository, and what a project gets from there. */
class PublishedTest {
  static final List<String> JARS =
      List.of("zen-core", "zen-thymeleaf", "zen-jsp-taglib", "zen-spring", "zen-junit");
  static final List<String> MODULES = Stream.concat(JARS.stream(), Stream.of("zen-bom")).toList();

  private static Release release;

  @BeforeAll
  static void release(@TempDir Path folder) throws Exception {
    release = Release.makeIn(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "zen-core,       zen-core",
    "zen-thymeleaf,  zen-thymeleaf zen-core",
    "zen-jsp-taglib, zen-jsp-taglib zen-core",
    "zen-spring,     zen-spring zen-core zen-thymeleaf zen-jsp-taglib",
    "zen-junit,      zen-junit zen-core"
  })
  void aModuleBringsNoFramework(String module, String expected, @TempDir Path folder)
      throws Exception {
    List<Path> classPath = new OutsideProject(folder).resolve(release, module);

    assertReleasedJars(classPath, List.of(expected.split(" ")));
  }

  @Test
  void theBomGivesEachModuleItsVersion(@TempDir Path folder) throws Exception {
    assertReleasedJars(new OutsideProject(folder).resolveByBom(release, JARS), JARS);
  }

  @Test
  void onlyTheLibraryIsPublished() {
    assertThat(release.repository().resolve(Release.GROUP).toFile().list())
        .containsExactlyInAnyOrderElementsOf(MODULES);
  }

  @ParameterizedTest
  @FieldSource("MODULES")
  void eachFileIsSignedAndHasChecksums(String module) throws Exception {
    List<String> endings =
        JARS.contains(module)
            ? List.of(".pom", ".jar", "-sources.jar", "-javadoc.jar")
            : List.of(".pom");
    for (String ending : endings) {
      Path file = release.file(module, ending);
      release.gpg("--verify", file + ".asc", file.toString()).succeed();
      assertThat(Path.of(file + ".md5")).hasContent(digest("MD5", file));
      assertThat(Path.of(file + ".sha1")).hasContent(digest("SHA-1", file));
    }
  }

  @ParameterizedTest
  @FieldSource("JARS")
  void theSourcesAndJavadocAreThere(String module) throws Exception {
    assertThat(entries(release.file(module, "-sources.jar"))).anyMatch(n -> n.endsWith(".java"));
    assertThat(entries(release.file(module, "-javadoc.jar")))
        .anyMatch(name -> name.endsWith("/package-summary.html"));
  }

  @ParameterizedTest
  @FieldSource("MODULES")
  void aReleasedPomHasWhatCentralAsksFor(String module) throws Exception {
    Pom pom = Pom.read(release.file(module, ".pom"));

    assertFlat(pom, module, Release.VERSION);
    assertThat(pom.texts("name")).containsExactly(module);
    assertThat(pom.texts("description | licenses/*/name | licenses/*/url | developers/*/name"))
        .hasSize(4)
        .noneMatch(String::isBlank);
    assertThat(pom.texts("url | scm/url")).containsExactly(Release.URL, Release.URL);
    assertThat(pom.texts("scm/connection")).containsExactly("scm:git:" + Release.GIT);
    assertThat(pom.texts("developers/*/email")).containsExactly(Release.EMAIL);
  }

  @ParameterizedTest
  @FieldSource("MODULES")
  void anInstalledPomIsFlatAndNamesNoAddress(String module) throws Exception {
    String version = Release.INSTALLED_VERSION;
    Pom pom = Pom.read(Release.fileIn(Release.LOCAL_REPOSITORY, module, version, ".pom"));

    assertFlat(pom, module, version);
    assertThat(pom.sections()).doesNotContain("url", "scm");
  }

  @Test
  void aReleaseNamesEachPropertyThatItLacks() throws Exception {
    String output =
        release
            .maven("validate", "-Prelease", "-Drelease.url=", "-Drelease.git=", "-Drelease.email=")
            .fail();

    assertThat(output).contains("Set -Drelease.url", "Set -Drelease.git", "Set -Drelease.email");
  }

  private static void assertReleasedJars(List<Path> classPath, List<String> modules) {
    List<Path> released = modules.stream().map(module -> release.file(module, ".jar")).toList();
    assertThat(classPath)
        .map(Path::getFileName)
        .containsExactlyElementsOf(released.stream().map(Path::getFileName).toList());
    assertThat(classPath)
        .zipSatisfy(released, (jar, original) -> assertThat(jar).hasSameBinaryContentAs(original));
  }

  private static void assertFlat(Pom pom, String module, String version) throws Exception {
    assertThat(pom.project().getTextContent()).doesNotContain("${");
    assertThat(pom.sections())
        .doesNotContain("parent", "properties", "build", "profiles", "repositories");
    assertThat(pom.texts(".//dependency[not(version)]")).isEmpty();
    if (JARS.contains(module)) {
      assertThat(pom.sections()).doesNotContain("dependencyManagement");
      assertThat(pom.texts("dependencies/*[groupId != 'io.github.zenqueries']/scope"))
          .containsOnly("provided");
    } else {
      assertThat(pom.sections()).doesNotContain("dependencies");
      assertThat(pom.texts("dependencyManagement//artifactId")).isEqualTo(JARS);
      assertThat(pom.texts("dependencyManagement//version")).containsOnly(version);
    }
  }

  private static String digest(String algorithm, Path file) throws Exception {
    byte[] digest = MessageDigest.getInstance(algorithm).digest(Files.readAllBytes(file));
    return HexFormat.of().formatHex(digest);
  }

  private static List<String> entries(Path jar) throws Exception {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }
}
