package example.shop;

import example.probe.Types;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** What an application does with its DataSource directly. */
@RestController
@RequestMapping("/shop")
class Jdbc {
  private final DataSource dataSource;
  private final JdbcTemplate reporting;

  Jdbc(DataSource dataSource, @Qualifier("reporting") DataSource reporting) {
    this.dataSource = dataSource;
    this.reporting = new JdbcTemplate(reporting);
  }

  @GetMapping("/rollback")
  List<String> rollback() {
    new TransactionTemplate(new DataSourceTransactionManager(dataSource))
        .executeWithoutResult(
            status -> {
              new JdbcTemplate(dataSource).update("insert into note values ('first name')");
              reporting.update("insert into note values ('second name')");
              status.setRollbackOnly();
            });
    return reporting.query("select text from note", (row, number) -> row.getString(1));
  }

  @GetMapping("/unwrap")
  String unwrap() throws SQLException {
    try (Connection connection = dataSource.getConnection()) {
      return Types.nameOf(connection.unwrap(Connection.class));
    }
  }
}
