package example.roles;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.jdbc.Sql;

/** A statement that joined the roles to three authors of one team would list each role thrice. */
@SpringBootTest(
    webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
    properties = {
      "spring.jpa.properties.hibernate.hbm2ddl.skip_default_import_file=true",
      "zen.log-paths=/lazy/**,/batched/**",
      "zen.batch.enabled=true",
      "zen.batch.paths=/batched/**"
    })
@Sql("/db/roles.sql")
@DirtiesContext
class SharedEagerBagTest {
  enum Way {
    LAZY("/lazy", 4),
    BATCHED("/batched", 2),
    PREFETCHED("/prefetched", 1);

    final String path;

    /** How many statements load the four authors. */
    final int statements;

    Way(String path, int statements) {
      this.path = path;
      this.statements = statements;
    }
  }

  @LocalServerPort int port;
  @Autowired JdbcTemplate jdbc;

  @ParameterizedTest
  @EnumSource
  void thePageListsEachRoleOnce(Way way) throws Exception {
    assertThat(send("GET", way, "/roles")).isEqualTo("[read][edit][edit][edit]");
    assertThat(storedRoles()).containsExactly("1 read", "2 edit");
  }

  @ParameterizedTest
  @EnumSource
  void aGrantStoresOneMoreRow(Way way) throws Exception {
    String page = send("PUT", way, "/roles/publish");
    assertThat(storedRoles()).containsExactly("1 read", "2 edit", "2 publish");
    assertThat(page).isEqualTo("[read]" + "[edit, publish]".repeat(3));
  }

  @ParameterizedTest
  @EnumSource
  void aRevokedRoleIsGone(Way way) throws Exception {
    String page = send("DELETE", way, "/roles/edit");
    assertThat(storedRoles()).containsExactly("1 read");
    assertThat(page).isEqualTo("[read][][][]");
  }

  /** The body of a request, which must succeed and load the authors in the given way. */
  private String send(String method, Way way, String path) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + way.path + path))
            .method(method, HttpRequest.BodyPublishers.noBody())
            .build();
    try (QueryCapture capture = Zen.captureAllThreads()) {
      HttpResponse<String> response =
          HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
      assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
      assertThat(capture.queries())
          .filteredOn(query -> query.sql().contains(" from author "))
          .hasSize(way.statements);
      return response.body().strip();
    }
  }

  private List<String> storedRoles() {
    return jdbc.queryForList(
        "select team_id || ' ' || roles from team_roles order by team_id, roles", String.class);
  }
}
