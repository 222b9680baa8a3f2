package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Zen;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.CallableStatement;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Calls every method of every wrapped interface, default methods included, on a recording driver.
 */
class ForwardingTest {
  private final List<Method> calls = new ArrayList<>();
  private Object[] passed;
  private Object answer;
  private SQLException failure;

  static Stream<Class<?>> interfaces() {
    return Stream.of(
        DataSource.class,
        Connection.class,
        Statement.class,
        PreparedStatement.class,
        CallableStatement.class,
        ResultSet.class,
        DatabaseMetaData.class);
  }

  @ParameterizedTest
  @MethodSource("interfaces")
  void everyMethodForwards(Class<?> type) throws Exception {
    for (Method method : methodsOf(type)) {
      forwards(type, method);
      try (var capture = Zen.capture()) {
        forwards(type, method);
      }
    }
  }

  private void forwards(Class<?> type, Method method) throws Exception {
    Object wrapper = guarded(type);
    Object[] arguments = argumentsFor(method);
    Class<?> returned = method.getReturnType();
    answer = returned.isInterface() ? null : sample(returned, 7);
    calls.clear();
    assertThat(method.invoke(wrapper, arguments)).as("%s", method).isEqualTo(answer);
    assertThat(calls).containsExactly(method);
    assertThat(passed).as("%s", method).isEqualTo(arguments);
  }

  @ParameterizedTest
  @MethodSource("interfaces")
  void theDriversExceptionComesOutUnchanged(Class<?> type) throws Exception {
    for (Method method : methodsOf(type)) {
      failure = null;
      Object wrapper = guarded(type);
      failure = new SQLException();
      if (List.of(method.getExceptionTypes()).contains(SQLException.class)) {
        assertThatThrownBy(() -> method.invoke(wrapper, argumentsFor(method)))
            .cause()
            .isSameAs(failure);
      }
    }
  }

  @Test
  void wrappingCallsNothingOnTheConnection() throws SQLException {
    guarded(Connection.class);
    assertThat(calls).extracting(Method::getDeclaringClass).containsExactly(DataSource.class);
  }

  private static List<Method> methodsOf(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass() != java.sql.Wrapper.class)
        .toList();
  }

  private Object guarded(Class<?> type) throws SQLException {
    if (type == DataSource.class) {
      return ZenDataSource.wrap(driver(DataSource.class));
    }
    Object parent =
        guarded(
            type == Connection.class
                ? DataSource.class
                : type == ResultSet.class ? Statement.class : Connection.class);
    answer = driver(type);
    return switch (type.getSimpleName()) {
      case "Connection" -> ((DataSource) parent).getConnection();
      case "Statement" -> ((Connection) parent).createStatement();
      case "PreparedStatement" -> ((Connection) parent).prepareStatement("sql");
      case "CallableStatement" -> ((Connection) parent).prepareCall("sql");
      case "ResultSet" -> ((Statement) parent).getResultSet();
      default -> ((Connection) parent).getMetaData();
    };
  }

  private <T> T driver(Class<T> type) {
    return type.cast(
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              calls.add(method);
              passed = arguments == null ? new Object[0] : arguments;
              if (failure != null) {
                throw failure;
              }
              return answer;
            }));
  }

  private Object[] argumentsFor(Method method) {
    return IntStream.range(0, method.getParameterCount())
        .mapToObj(i -> sample(method.getParameterTypes()[i], i + 1))
        .toArray();
  }

  /** A value that differs from its neighbours, so that swapped arguments show. */
  private static Object sample(Class<?> type, int n) {
    return switch (type.getSimpleName()) {
      case "int" -> n;
      case "long" -> Long.valueOf(n);
      case "short" -> Short.valueOf((short) n);
      case "byte" -> Byte.valueOf((byte) n);
      case "float" -> Float.valueOf(n);
      case "double" -> Double.valueOf(n);
      case "boolean" -> n % 2 == 1;
      case "String", "Object" -> "value " + n;
      case "Class" -> String.class;
      default ->
          type.isArray() ? java.lang.reflect.Array.newInstance(type.getComponentType(), n) : null;
    };
  }
}
