package org.springframework.samples.shop;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Application code in a package that starts as a framework's does. */
public record PriceFormatter(DataSource db) {
  public boolean print() throws SQLException {
    try (Connection connection = db.getConnection()) {
      return connection.createStatement().execute("select 1");
    }
  }
}
