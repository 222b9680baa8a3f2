package example.loading;

import static org.assertj.core.api.Assertions.assertThat;

import example.Database;
import example.loading.Way.Result;
import jakarta.persistence.EntityManager;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Session;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Ten thousand writers, each with a mentor and an alias of its own. */
class ManyRootsTest {
  private static final int ROOTS = 10_000;
  private static final long FIRST = 10_000_000;

  @ParameterizedTest
  @MethodSource("example.Database#available")
  void areLoadedInChunks(Database database) throws SQLException {
    Library library = Library.on(database);
    insertWriters(library);
    String expected =
        IntStream.range(0, ROOTS)
            .mapToObj(i -> "pupil.mentor\npupil.[" + (FIRST + i) + "]\n")
            .collect(Collectors.joining());

    Result prefetched = Way.PREFETCH.run(library, ManyRootsTest::pupils, "mentor", "aliases");
    assertThat(prefetched.text()).isEqualTo(expected);
    assertThat(prefetched.statements())
        .hasSize(2 * ROOTS / 500)
        .allMatch(sql -> parameters(sql) == (database == Database.POSTGRESQL ? 1 : 500));

    Result batched = Way.BATCHING.run(library, ManyRootsTest::pupils, "mentor", "aliases");

    assertThat(batched.text()).isEqualTo(expected);
    assertThat(batched.statements())
        .hasSize(2 * (2 + ROOTS / 500))
        .allMatch(sql -> parameters(sql) <= 500);
    assertThat(mentorsLoadedForAPageOf(1, library)).isEqualTo(1);
    assertThat(mentorsLoadedForAPageOf(20, library)).isEqualTo(1 + 32);
    assertThat(mentorsLoadedForAPageOf(50, library)).isEqualTo(1 + 32 + 500);
  }

  private static int mentorsLoadedForAPageOf(int rows, Library library) {
    try (EntityManager manager = Way.BATCHING.open(library)) {
      Way.BATCHING.run(pupils(manager).subList(5_000, 5_000 + rows), "mentor");
      return manager.unwrap(Session.class).getStatistics().getEntityCount() - ROOTS;
    }
  }

  private static long parameters(String sql) {
    return sql.chars().filter(c -> c == '?').count();
  }

  private static List<Node> pupils(EntityManager manager) {
    return manager
        .createQuery("from Writer where name = 'pupil' order by id", Node.class)
        .getResultList();
  }

  private static void insertWriters(Library library) throws SQLException {
    try (Connection connection = library.pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "insert into lib_writer (id, name, mentor_id) values "
              + IntStream.range(0, ROOTS)
                  .mapToObj(i -> "(%d, 'pupil', %d)".formatted(FIRST + i, FIRST + ROOTS + i))
                  .collect(Collectors.joining(",")));
      statement.execute(
          "insert into lib_writer (id, name)"
              + " select mentor_id, 'mentor' from lib_writer where name = 'pupil'");
      statement.execute(
          "insert into lib_writer_aliases (writer_id, aliases_order, aliases)"
              + " select id, 0, concat(id, '') from lib_writer where name = 'pupil'");
    }
  }
}
