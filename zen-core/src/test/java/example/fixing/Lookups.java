package example.fixing;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** A template's helper, with one method for the page and one for each row. */
final class Lookups {
  private Lookups() {}

  static void banner(DataSource db) throws SQLException {
    try (Connection connection = db.getConnection()) {
      connection.createStatement().execute("select count(*) from Team");
    }
  }

  static void stock(DataSource db, long id) throws SQLException {
    try (Connection connection = db.getConnection()) {
      connection.createStatement().execute("select 'secret' from Post where id = " + id);
    }
  }
}
