package example.causes;

import com.zaxxer.hikari.HikariDataSource;
import example.Database;
import example.Sql;
import io.github.zenqueries.Baseline;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.springframework.samples.shop.PriceFormatter;

/** One page for each kind of statement that the release 43ac865 named otherwise. */
enum RenamedSite {
  FRAMEWORK_PACKAGE("price.html -> org.springframework.samples.shop.PriceFormatter.print"),
  ENHANCED_TO_ONE("doc.html -> Doc.writer"),
  ENHANCED_COLUMN("doc.html -> Doc.body"),
  MYBATIS("student.html -> Student.department"),
  ECLIPSELINK("book.html -> Book.reviews"),
  ENVERS("letter.html -> sql select"),
  EAGER_COLLECTION("layout.html -> example.causes.EagerMenu.sections"),
  MARIADB_DOUBLE_QUOTES("example.Sql.run -> sql select ?"),
  MARIADB_BACKSLASH("example.Sql.run -> sql select ?"),
  POSTGRESQL_DOLLAR_QUOTES("example.Sql.run -> sql select ?");

  /** Today's name, or its start. */
  final String site;

  RenamedSite(String site) {
    this.site = site;
  }

  static Stream<RenamedSite> available() {
    return Stream.of(values())
        .filter(page -> Database.available().anyMatch(page.database()::equals));
  }

  private Database database() {
    return Stream.of(Database.values())
        .filter(database -> name().startsWith(database.name()))
        .findFirst()
        .orElse(Database.H2);
  }

  String file() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".txt";
  }

  static DataSource emptyDatabase(ZenPolicy policy) {
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
    return ZenDataSource.wrap(h2, policy);
  }

  void render(ZenPolicy policy) throws Exception {
    DataSource db = emptyDatabase(policy);
    switch (this) {
      case FRAMEWORK_PACKAGE -> new Template("price.html", "print").render(new PriceFormatter(db));
      case ENHANCED_TO_ONE ->
          EnhancedDocs.render(db, new Template("doc.html", "getWriter.getName"));
      case ENHANCED_COLUMN -> EnhancedDocs.render(db, new Template("doc.html", "getBody"));
      case MYBATIS -> MyBatisStudents.render(db, false);
      case ECLIPSELINK -> EclipseLinkBooks.render(db, "");
      case ENVERS -> EnversLetters.render(db, false);
      case EAGER_COLLECTION -> EagerMenu.render(db);
      case MARIADB_DOUBLE_QUOTES -> run(policy, "select \"secret\"");
      case MARIADB_BACKSLASH -> run(policy, "select 'O\\'Brien secret'");
      case POSTGRESQL_DOLLAR_QUOTES -> run(policy, "select $q$secret$q$");
    }
  }

  private void run(ZenPolicy policy, String sql) throws SQLException {
    try (HikariDataSource pool = database().pool()) {
      Zen.runWithQueriesDisabled(() -> Sql.run(ZenDataSource.wrap(pool, policy), sql));
    }
  }

  /** Records the files into a folder. Run it with a release's zen-core first on the class path. */
  public static void main(String[] folder) throws Exception {
    for (RenamedSite page : values()) {
      try (ZenPolicy policy =
          ZenPolicy.builder().baseline(Baseline.record(Path.of(folder[0], page.file()))).build()) {
        page.render(policy);
      }
    }
  }
}
