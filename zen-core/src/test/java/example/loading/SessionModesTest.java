package example.loading;

import static org.assertj.core.api.Assertions.assertThat;

import example.Database;
import example.loading.Forum.Desk;
import example.loading.Forum.Language;
import example.loading.Forum.Team;
import example.loading.Way.Result;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.CacheMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A batch follows the session's read-only and cache modes, as a lazy load does. */
class SessionModesTest {
  static Stream<Way> ours() {
    return Way.ours();
  }

  @ParameterizedTest
  @MethodSource("ours")
  void whatComesAlongInAReadOnlySessionIsNotStored(Way way) throws SQLException {
    try (Forum forum = new Forum(Database.H2, way)) {
      forum.sql("update forum_editor set desk_id = null where id = 1");
      forum.sql("update forum_author set team_id = null where id = 1");
      forum.session.setDefaultReadOnly(true);

      Result result = way.run(forum.posts(), "editor.desk", "author.team");
      forum.session.find(Desk.class, 1L).name = "changed";
      forum.session.find(Team.class, 1L).name = "changed";
      forum.commit();

      assertThat(result.statements()).hasSizeLessThanOrEqualTo(5);
      assertThat(forum.stored("select name from forum_desk")).containsExactly("desk");
      assertThat(forum.stored("select name from forum_team")).containsExactly("team");
      assertThat(forum.session.isDefaultReadOnly()).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("ours")
  void aSessionThatIgnoresTheCacheNeitherReadsNorFillsIt(Way way) throws SQLException {
    try (Forum forum = new Forum(Database.H2, way)) {
      forum.factory.inSession(other -> other.find(Language.class, "L4"));
      forum.sql("update forum_language set name = 'fresh'");
      List<Node> posts = forum.posts();
      forum.session.setCacheMode(CacheMode.IGNORE);

      Result result = way.run(posts, "language");

      assertThat(result.statements()).hasSizeLessThanOrEqualTo(2);
      assertThat(result.text()).contains("post4.fresh").doesNotContain("language");
      assertThat(forum.factory.getCache().containsEntity(Language.class, "L5")).isFalse();
      assertThat(forum.session.getCacheMode()).isEqualTo(CacheMode.IGNORE);
    }
  }
}
