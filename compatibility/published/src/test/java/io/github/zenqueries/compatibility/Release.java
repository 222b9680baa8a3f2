package io.github.zenqueries.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of the working tree, released as CONTRIBUTING.md says with a throw-away key. */
record Release(Path tree, Path keys) {
  static final Path LOCAL_REPOSITORY = Path.of(System.getProperty("local.repository"));
  static final String INSTALLED_VERSION = System.getProperty("installed.version");
  static final String GROUP = "io/github/zenqueries";

  /** No build installs this version, so only the folder has it. */
  static final String VERSION = "0.0.1";

  // The domain "invalid" is reserved, and nothing connects to these.
  static final String URL = "https://code.invalid/zen-queries";
  static final String GIT = URL + ".git";
  static final String EMAIL = "team@code.invalid";

  static Release makeIn(Path folder) throws IOException, InterruptedException {
    // gpg's agent ends when its home is deleted.
    var release = new Release(folder.resolve("tree"), Files.createTempDirectory(folder, "keys"));
    release.copyWorkingTree();
    release.gpg("--passphrase", "", "--quick-generate-key", EMAIL, "ed25519", "sign").succeed();
    release
        .maven("clean", "deploy", "-Prelease", "-Dmaven.test.skip", "-Dmaven.install.skip")
        .with("-Drelease.url=" + URL, "-Drelease.git=" + GIT, "-Drelease.email=" + EMAIL)
        .succeed();
    return release;
  }

  private void copyWorkingTree() throws IOException, InterruptedException {
    Path root = Path.of("../..");
    var files = new Command(root, "git", "ls-files", "-z", "-co", "--exclude-standard");
    for (String name : files.succeed().split("\0", -1)) {
      Path file = root.resolve(name);
      if (Files.isRegularFile(file)) {
        Path copy = tree.resolve(name);
        Files.createDirectories(copy.getParent());
        if (file.endsWith("pom.xml")) {
          Files.writeString(copy, Files.readString(file).replace(INSTALLED_VERSION, VERSION));
        } else {
          Files.copy(file, copy);
        }
      }
    }
  }

  Command maven(String... arguments) {
    return Command.maven(tree, LOCAL_REPOSITORY).withVariable("GNUPGHOME", keys).with(arguments);
  }

  Command gpg(String... arguments) {
    return new Command(tree, "gpg", "--batch").withVariable("GNUPGHOME", keys).with(arguments);
  }

  Path repository() {
    return tree.resolve("target/repository");
  }

  /** A file in the folder repository, such as {@code file("zen-core", "-sources.jar")}. */
  Path file(String module, String ending) {
    return fileIn(repository(), module, VERSION, ending);
  }

  static Path fileIn(Path repository, String module, String version, String ending) {
    return repository.resolve(Path.of(GROUP, module, version, module + "-" + version + ending));
  }
}
