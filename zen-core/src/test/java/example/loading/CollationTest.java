package example.loading;

import static org.assertj.core.api.Assertions.assertThat;

import example.Database;
import example.loading.Way.Result;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** MariaDB takes the foreign key {@code 'l4'} for the id {@code 'L4'}, and Java does not. */
@EnabledIfEnvironmentVariable(named = "ZEN_MARIADB_URL", matches = ".+")
class CollationTest {
  static Stream<Way> ours() {
    return Way.ours();
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aReferenceThatTheBatchDidNotLoadIsLoadedAlone(Way way) throws SQLException {
    String edit = "update forum_post set language_id = 'l4' where id = 4";
    Result result = run(way, edit, "language");

    assertThat(result.text()).isEqualTo(run(Way.LAZY, edit, "language").text());
    assertThat(result.text()).contains("post4.language4");
    assertThat(result.statements()).hasSizeLessThanOrEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("ours")
  void theCollectionOfSuchAReferenceIsThatOfLazyLoading(Way way) throws SQLException {
    assertDialectsAsLazy(way, "update forum_post set language_id = 'l4' where id = 4");
  }

  @ParameterizedTest
  @MethodSource("ours")
  void soIsACollectionWithSuchAKey(Way way) throws SQLException {
    assertDialectsAsLazy(
        way, "update forum_dialect set Language_id = 'l4' where Language_id = 'L4'");
  }

  private static void assertDialectsAsLazy(Way way, String edit) throws SQLException {
    Result lazy = run(Way.LAZY, edit, "language.dialects");
    Result result = run(way, edit, "language.dialects");

    assertThat(result.text()).isEqualTo(lazy.text());
    assertThat(result.statements()).hasSizeLessThan(lazy.statements().size());
  }

  private static Result run(Way way, String edit, String path) throws SQLException {
    try (Forum forum = new Forum(Database.MARIADB, way)) {
      forum.sql(edit);
      return way.run(forum.posts(), path);
    }
  }
}
