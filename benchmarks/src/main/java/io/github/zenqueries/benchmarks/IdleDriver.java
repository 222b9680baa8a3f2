package io.github.zenqueries.benchmarks;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import javax.sql.DataSource;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.StubMethod;
import net.bytebuddy.matcher.ElementMatchers;

/**
 * A driver that does no work and allocates nothing, so that only the wrapper is measured. For one
 * thread.
 */
public final class IdleDriver {
  private IdleDriver() {}

  static DataSource withRows(int rows) {
    Source source = complete(Source.class);
    source.link.statement.rows.count = rows;
    return source;
  }

  /** Fills in the methods that do not matter here. */
  private static <T> T complete(Class<T> type) {
    try {
      return new ByteBuddy()
          .subclass(type)
          .method(ElementMatchers.isAbstract())
          .intercept(StubMethod.INSTANCE)
          .make()
          .load(IdleDriver.class.getClassLoader())
          .getLoaded()
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot make a " + type, e);
    }
  }

  public abstract static class Source implements DataSource {
    private final Link link = complete(Link.class);

    @Override
    public Connection getConnection() {
      return link;
    }
  }

  public abstract static class Link implements Connection {
    private final Prepared statement = complete(Prepared.class);
    private final DatabaseMetaData metaData = complete(DatabaseMetaData.class);

    @Override
    public PreparedStatement prepareStatement(String sql) {
      return statement;
    }

    @Override
    public DatabaseMetaData getMetaData() {
      return metaData;
    }
  }

  public abstract static class Prepared implements PreparedStatement {
    private final Rows rows = complete(Rows.class);

    @Override
    public ResultSet executeQuery() {
      rows.row = 0;
      return rows;
    }
  }

  public abstract static class Rows implements ResultSet {
    private int count;
    private int row;

    @Override
    public boolean next() {
      return ++row <= count;
    }

    @Override
    public int getInt(int column) {
      return row;
    }

    @Override
    public String getString(int column) {
      return "Margherita";
    }
  }
}
