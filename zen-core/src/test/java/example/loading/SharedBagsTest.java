package example.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import example.Database;
import example.loading.Forum.Team;
import example.loading.Way.Result;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An eager bag behind a row that several rows of one statement share holds each element once. */
class SharedBagsTest {
  static Stream<Arguments> everywhere() {
    return Database.available()
        .flatMap(database -> Way.ours().map(way -> arguments(way, database)));
  }

  static Stream<Way> ours() {
    return Way.ours();
  }

  static Stream<Arguments> eachStep() {
    return everywhere()
        .flatMap(
            place ->
                Stream.of("author.team", "readers", "signers.team")
                    .map(path -> arguments(place.get()[0], place.get()[1], path)));
  }

  @ParameterizedTest
  @MethodSource("eachStep")
  void isReadAndStoredOnce(Way way, Database database, String path) throws SQLException {
    try (Forum forum = new Forum(database, way)) {
      // The first post's load may run alone, and must not bring the shared team already.
      forum.sql("update forum_author set team_id = null where id = 1");
      forum.sql("delete from forum_reader where Post_id = 1");

      Result result = way.run(forum.posts(), path + ".roles");

      Team team = forum.session.find(Team.class, 1L);
      assertThat(team.roles).containsExactly("edit");
      assertThat(result.statements()).hasSize(way == Way.PREFETCH ? 2 : 3);
      team.roles.add("publish");
      team.roles.remove("edit");
      forum.commit();
      assertThat(forum.stored("select roles from forum_role")).containsExactly("publish");
    }
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aBagThatNoRowsShareIsStillJoined(Way way) throws SQLException {
    try (Forum forum = new Forum(Database.H2, way)) {
      Result result = way.run(forum.posts(), "board.rules");

      assertThat(result.text()).contains("board2.[rule2]", "board6.[rule6]");
      assertThat(result.statements()).hasSize(way == Way.PREFETCH ? 1 : 2);
    }
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aFilterHidesElementsButNoReference(Way way) throws SQLException {
    assertThat(filtered(way).text())
        .isEqualTo(filtered(Way.LAZY).text())
        .contains("post6.author6", "post2.[author2]", "post3.[]");
    assertThat(filtered(way).statements()).hasSizeLessThan(filtered(Way.LAZY).statements().size());
  }

  private static Result filtered(Way way) throws SQLException {
    try (Forum forum = new Forum(Database.H2, way)) {
      forum.session.enableFilter("early");
      return way.run(forum.posts(), "signers", "author");
    }
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aFetchProfileThatJoinsOneIsLoadedOwnerByOwner(Way way) throws SQLException {
    try (Forum forum = new Forum(Database.H2, way)) {
      forum.sql("update forum_editor set desk_id = null where id = 1");
      List<Node> posts = forum.posts();
      forum.session.enableFetchProfile("duties");

      Result result = way.run(posts, "editor.desk.duties");

      assertThat(result.text()).contains("editor6.desk.[read]");
      assertThat(result.statements()).hasSize(Forum.POSTS + 1).noneMatch(Way::servesSeveral);
      assertThat(way.run(posts, "comments").statements()).hasSizeLessThanOrEqualTo(2);
    }
  }
}
