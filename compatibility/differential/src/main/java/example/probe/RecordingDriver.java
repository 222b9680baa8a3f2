package example.probe;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.DriverPropertyInfo;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stands before the real drivers, and notes the statements, commits and rollbacks that come. */
public final class RecordingDriver implements Driver {
  private static final List<Driver> REAL = DriverManager.drivers().toList();
  private static final Queue<String> SEEN = new ConcurrentLinkedQueue<>();

  /** The threads that start the application and serve it. Pools have others, with own timing. */
  private static final Pattern RECORDED_THREADS = Pattern.compile("main|http-.*|task-.*");

  /** Becomes the only driver, for the pools that go by the URL. */
  static void install() throws SQLException {
    for (Driver driver : REAL) {
      DriverManager.deregisterDriver(driver);
    }
    DriverManager.registerDriver(new RecordingDriver());
  }

  /** What came since the last call. A task's statements, which race with the others, come last. */
  static List<String> take() {
    return Stream.generate(SEEN::poll)
        .takeWhile(Objects::nonNull)
        .sorted(Comparator.comparing(line -> line.startsWith("in a task")))
        .toList();
  }

  @Override
  public @Nullable Connection connect(String url, Properties properties) throws SQLException {
    for (Driver driver : REAL) {
      if (driver.acceptsURL(url)) {
        return (Connection) record(driver.connect(url, properties), Connection.class, "");
      }
    }
    return null;
  }

  private static Object record(Object real, Class<?> type, String prepared) {
    return Proxy.newProxyInstance(
        RecordingDriver.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          String name = method.getName();
          if (name.equals("equals")) {
            return proxy == arguments[0];
          }
          String sql = arguments != null && arguments[0] instanceof String text ? text : prepared;
          String thread = Thread.currentThread().getName();
          if (name.matches("execute.*|commit|rollback")
              && RECORDED_THREADS.matcher(thread).matches()) {
            String where = thread.startsWith("task") ? "in a task " : "";
            SEEN.add((where + name + " " + sql).strip().replaceAll("\\s+", " "));
          }
          try {
            Object result = method.invoke(real, arguments);
            return result instanceof Statement
                ? record(result, method.getReturnType(), sql)
                : result;
          } catch (InvocationTargetException e) {
            throw e.getTargetException();
          }
        });
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.startsWith("jdbc:h2:") || url.startsWith("jdbc:postgresql:");
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties properties) {
    return new DriverPropertyInfo[0];
  }

  @Override
  public int getMajorVersion() {
    return 1;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getGlobal();
  }
}
