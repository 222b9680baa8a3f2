package example.junit;

import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.UUID;
import javax.sql.DataSource;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** An empty schema of its own behind a guarded DataSource. */
class Database implements AutoCloseable, AfterEachCallback {
  final DataSource dataSource;
  final JdbcTemplate jdbc;

  private final Engine engine;
  private final String schema = "zen_junit_" + UUID.randomUUID().toString().replace("-", "");
  private final Connection connection;

  Database(Engine engine, ZenPolicy policy, String name) {
    this.engine = engine;
    try {
      connection = DriverManager.getConnection(engine.url(schema));
      dataSource =
          ZenDataSource.wrap(new SingleConnectionDataSource(connection, true), policy, name);
      jdbc = new JdbcTemplate(dataSource);
      jdbc.execute("create schema " + schema);
      if (engine == Engine.MARIADB) {
        connection.setCatalog(schema);
      } else {
        jdbc.execute(engine == Engine.H2 ? "set schema " + schema : "set search_path to " + schema);
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  static Database empty(Engine engine) {
    return new Database(engine, ZenPolicy.builder().build(), "shop");
  }

  /** H2 with three pizzas and their toppings. */
  static Database pizzas() {
    Database database = empty(Engine.H2);
    database.jdbc.execute(
        """
        create table pizza (id int primary key, name varchar(200), price int, chef_id int);
        create table topping (id int primary key, name varchar(50), pizza_id int);
        create table chef (id int primary key, name varchar(50));
        create sequence pizza_seq start with 100;
        insert into pizza (id, name, price) values (1, 'Margherita', 8), (2, 'Funghi', 9), (3, 'Diavola', 11);
        insert into topping values (1, 'Basil', 1), (2, 'Mushroom', 2), (3, 'Salami', 3)
        """);
    return database;
  }

  /** Sends SQL that may be in another dialect. A rejected statement is recorded like any other. */
  void send(String sql, Object... values) {
    try (Connection guarded = dataSource.getConnection();
        var statement =
            values.length == 0 ? guarded.createStatement() : guarded.prepareStatement(sql)) {
      if (values.length > 0 && statement instanceof PreparedStatement prepared) {
        for (int i = 0; i < values.length; i++) {
          prepared.setObject(i + 1, values[i]);
        }
        prepared.execute();
      } else {
        statement.execute(sql);
      }
    } catch (SQLException rejected) {
      // Only the text matters.
    }
  }

  void listPizzas() {
    send("select name from pizza");
  }

  void loadToppings(int pizzas) {
    for (int id = 1; id <= pizzas; id++) {
      send("select name from topping where pizza_id = ?", id);
    }
  }

  @Override
  public void afterEach(ExtensionContext context) throws SQLException {
    close();
  }

  @Override
  public void close() throws SQLException {
    try (connection) {
      connection.setAutoCommit(true);
      jdbc.execute("drop schema " + schema + (engine == Engine.MARIADB ? "" : " cascade"));
    }
  }
}
