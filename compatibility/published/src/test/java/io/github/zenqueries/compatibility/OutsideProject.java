package io.github.zenqueries.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A user's project. Its local repository starts empty, and the release's folder takes the place of
 * Maven Central, so a dependency can come from nowhere else. Its plugin is copied from this build's
 * local repository.
 */
record OutsideProject(Path folder) {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>outside</artifactId>
        <version>1</version>
        <repositories>
          <repository>
            <id>central</id>
            <url>%s</url>
            <releases><checksumPolicy>fail</checksumPolicy></releases>
          </repository>
        </repositories>
        <pluginRepositories>
          <pluginRepository>
            <id>central</id>
            <url>%s</url>
            <releases><checksumPolicy>ignore</checksumPolicy></releases>
          </pluginRepository>
        </pluginRepositories>
        <dependencyManagement><dependencies>%s</dependencies></dependencyManagement>
        <dependencies>%s</dependencies>
      </project>
      """;

  private static final String VERSION = "<version>" + Release.VERSION + "</version>";

  /** The class path of a project that depends on this one module. */
  List<Path> resolve(Release release, String module) throws IOException, InterruptedException {
    return resolve(release, "", dependency(module, VERSION));
  }

  /** The class path of a project that imports the BOM, and names these modules with no version. */
  List<Path> resolveByBom(Release release, List<String> modules)
      throws IOException, InterruptedException {
    return resolve(
        release,
        dependency("zen-bom", VERSION + "<type>pom</type><scope>import</scope>"),
        modules.stream().map(module -> dependency(module, "")).collect(joining()));
  }

  private List<Path> resolve(Release release, String managed, String dependencies)
      throws IOException, InterruptedException {
    Files.writeString(
        folder.resolve("pom.xml"),
        POM.formatted(
            release.repository().toUri(), Release.LOCAL_REPOSITORY.toUri(), managed, dependencies));
    // The machine's settings could name a mirror or another repository.
    Files.writeString(folder.resolve("settings.xml"), "<settings/>");
    String plugin = "maven-dependency-plugin:" + System.getProperty("dependency-plugin.version");
    Command.maven(folder, folder.resolve("local-repository"))
        .with("--settings", "settings.xml", "--global-settings", "settings.xml")
        .with("--offline", "-Daether.offline.protocols=file")
        .with("org.apache.maven.plugins:" + plugin + ":build-classpath")
        .with("-Dmdep.outputFile=class-path.txt")
        .succeed();
    String classPath = Files.readString(folder.resolve("class-path.txt"));
    return Stream.of(classPath.split(File.pathSeparator)).map(Path::of).toList();
  }

  private static String dependency(String module, String rest) {
    return "<dependency><groupId>io.github.zenqueries</groupId><artifactId>%s</artifactId>%s</dependency>"
        .formatted(module, rest);
  }
}
