package example;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.stream.Stream;

/** A real database: H2 always, PostgreSQL and MariaDB where their URLs are set. */
public enum Database {
  H2("jdbc:h2:mem:core;DB_CLOSE_DELAY=-1"),
  POSTGRESQL(System.getenv("ZEN_POSTGRESQL_URL")),
  MARIADB(System.getenv("ZEN_MARIADB_URL"));

  private final String url;

  Database(String url) {
    this.url = url;
  }

  public static Stream<Database> available() {
    return Stream.of(values()).filter(database -> database.url != null);
  }

  /** A pool of two connections on a fresh table {@code zen_item} that holds (1, 'basil'). */
  public HikariDataSource pool() throws SQLException {
    HikariDataSource pool = new HikariDataSource();
    pool.setJdbcUrl(url);
    pool.setMaximumPoolSize(2);
    pool.setConnectionTimeout(5_000);
    Sql.run(pool, "drop table if exists zen_item");
    Sql.run(pool, "create table zen_item (id int primary key, name varchar(50))");
    Sql.run(pool, "insert into zen_item values (1, 'basil')");
    return pool;
  }
}
