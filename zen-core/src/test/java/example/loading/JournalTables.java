package example.loading;

import com.zaxxer.hikari.HikariDataSource;
import example.Database;
import example.loading.Journal.Row;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl;
import org.hibernate.cfg.Configuration;
import org.hibernate.engine.jdbc.env.spi.JdbcEnvironment;

/** The tables of the {@link Journal} on one database. */
final class JournalTables implements AutoCloseable {
  private final Set<String> names = new TreeSet<>();
  final HikariDataSource pool;

  /** Has the default policy, so that its statements can be counted. */
  final SessionFactory plain;

  JournalTables(Database database) throws SQLException {
    pool = database.pool();
    plain = factory(ZenDataSource.wrap(pool, ZenPolicy.builder().build()), "create-drop");
    dropForeignKeys();
  }

  /** Rows refer to each other in cycles, so no order of inserts or deletes would satisfy them. */
  private void dropForeignKeys() throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      DatabaseMetaData schema = connection.getMetaData();
      for (String table : names) {
        String stored =
            schema.storesUpperCaseIdentifiers() ? table.toUpperCase(Locale.ROOT) : table;
        try (ResultSet keys = schema.getImportedKeys(connection.getCatalog(), null, stored)) {
          while (keys.next()) {
            statement.execute(
                "alter table " + table + " drop constraint " + keys.getString("FK_NAME"));
          }
        }
      }
    }
  }

  SessionFactory factory(DataSource source, String schemaAction) {
    Configuration configuration = new Configuration();
    Journal.TYPES.forEach(configuration::addAnnotatedClass);
    configuration.setPhysicalNamingStrategy(
        new PhysicalNamingStrategyStandardImpl() {
          @Override
          public Identifier toPhysicalTableName(Identifier name, JdbcEnvironment environment) {
            String table = "journal_" + name.getText().toLowerCase(Locale.ROOT);
            names.add(table);
            return Identifier.toIdentifier(table);
          }
        });
    configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", source);
    return configuration
        .setProperty("hibernate.hbm2ddl.auto", schemaAction)
        .setProperty("hibernate.jdbc.batch_size", "100")
        .buildSessionFactory();
  }

  void replaceRows(List<Row> rows) {
    plain.inTransaction(
        session -> {
          session.doWork(
              connection -> {
                try (Statement statement = connection.createStatement()) {
                  for (String table : names) {
                    statement.addBatch("delete from " + table);
                  }
                  statement.executeBatch();
                }
              });
          rows.forEach(session::persist);
        });
  }

  /** A line for each table, such as {@code journal_team_roles [[1, a], [1, b]]}. */
  List<String> contents() throws SQLException {
    List<String> lines = new ArrayList<>();
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      for (String table : names) {
        List<String> rows = new ArrayList<>();
        try (ResultSet result = statement.executeQuery("select * from " + table)) {
          while (result.next()) {
            List<String> columns = new ArrayList<>();
            for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
              columns.add(result.getString(i));
            }
            rows.add(columns.toString());
          }
        }
        lines.add(table + " " + rows.stream().sorted().toList());
      }
    }
    return lines;
  }

  @Override
  public void close() {
    plain.close();
    pool.close();
  }
}
