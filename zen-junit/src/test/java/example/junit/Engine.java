package example.junit;

import java.util.stream.Stream;

/** The databases that tests run on. The servers are used only if their variable is set. */
enum Engine {
  H2(null),
  POSTGRESQL("ZEN_POSTGRESQL_URL"),
  MARIADB("ZEN_MARIADB_URL");

  private final String variable;

  Engine(String variable) {
    this.variable = variable;
  }

  static Stream<Engine> available() {
    return Stream.of(values())
        .filter(engine -> engine == H2 || System.getenv(engine.variable) != null);
  }

  String url(String schema) {
    return this == H2 ? "jdbc:h2:mem:" + schema : System.getenv(variable);
  }
}
