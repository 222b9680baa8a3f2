package io.github.zenqueries.build;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;

/**
 * Writes the {@code Forwarding*} classes of the {@code jdbc} package: the JDBC methods that only
 * pass a call on to the driver. Maven runs this file before it compiles zen-core.
 *
 * <p>The interfaces are read through the compiler and not by reflection, so that a newer JDK writes
 * the same source as the release that we compile for.
 */
public final class ForwardingGenerator {
  /**
   * One class to write.
   *
   * @param type the interface, such as {@code ResultSet}
   * @param field the field that holds the driver's object
   * @param handWritten a regex for the methods that are left to the {@code Guarded*} subclass
   * @param head the class up to its first generated method; qualified names in it become imports
   */
  private record Forwarding(String type, String field, String handWritten, String head) {}

  private static final List<Forwarding> CLASSES =
      List.of(
          new Forwarding(
              "Connection",
              "connection",
              "createStatement|prepare.*|getMetaData",
              """
              abstract class ForwardingConnection extends ForwardingWrapper implements Connection {
                final java.sql.Connection connection;

                ForwardingConnection(Connection connection) {
                  this.connection = connection;
                }
              """),
          new Forwarding(
              "Statement",
              "statement",
              "execute.*|addBatch|clearBatch|getConnection|getResultSet|getGeneratedKeys",
              """
              abstract class ForwardingStatement extends ForwardingWrapper implements Statement {
                final java.sql.Statement statement;

                ForwardingStatement(Statement statement) {
                  this.statement = statement;
                }
              """),
          new Forwarding(
              "PreparedStatement",
              "prepared",
              "execute.*|addBatch|clearParameters",
              """
              abstract class ForwardingPreparedStatement extends GuardedStatement
                  implements PreparedStatement {
                final java.sql.PreparedStatement prepared;

                ForwardingPreparedStatement(PreparedStatement prepared, GuardedConnection connection) {
                  super(prepared, connection);
                  this.prepared = prepared;
                }

                abstract boolean isRecording();

                abstract void bound(Object indexOrName, @Nullable Object value);
              """),
          new Forwarding(
              "CallableStatement",
              "call",
              "",
              """
              final class ForwardingCallableStatement extends GuardedPreparedStatement
                  implements CallableStatement {
                final java.sql.CallableStatement call;

                ForwardingCallableStatement(
                    CallableStatement call, GuardedConnection connection, String sql) {
                  super(call, connection, sql);
                  this.call = call;
                }
              """),
          new Forwarding(
              "ResultSet",
              "rows",
              "(insert|update|delete|refresh)Row|getStatement",
              """
              abstract class ForwardingResultSet extends ForwardingWrapper implements ResultSet {
                final java.sql.ResultSet rows;

                ForwardingResultSet(ResultSet rows) {
                  this.rows = rows;
                }

                abstract <T> @Nullable T guardValue(@Nullable T value, Class<T> type);
              """),
          new Forwarding(
              "DatabaseMetaData",
              "metaData",
              "getConnection",
              """
              abstract class ForwardingDatabaseMetaData extends ForwardingWrapper
                  implements DatabaseMetaData {
                final java.sql.DatabaseMetaData metaData;

                ForwardingDatabaseMetaData(DatabaseMetaData metaData) {
                  this.metaData = metaData;
                }

                abstract @Nullable ResultSet guard(@Nullable ResultSet rows);
              """));

  private static final Pattern QUALIFIED_NAME = Pattern.compile("java\\.[a-z.]+([A-Z]\\w*)");

  private final Elements jdk;

  private ForwardingGenerator(String release) {
    List<String> options = List.of("--release", release, "-proc:none");
    var task = ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
    jdk = ((JavacTask) task).getElements();
  }

  /** Takes the Java release, such as {@code 17}, and the source root to write to. */
  public static void main(String[] arguments) throws IOException {
    ForwardingGenerator generator = new ForwardingGenerator(arguments[0]);
    Path folder = Files.createDirectories(Path.of(arguments[1], "io/github/zenqueries/jdbc"));
    for (Forwarding forwarding : CLASSES) {
      Path file = folder.resolve("Forwarding" + forwarding.type() + ".java");
      String source = generator.source(forwarding);
      // A file that is touched makes Maven compile the whole module again.
      if (!Files.exists(file) || !Files.readString(file).equals(source)) {
        Files.writeString(file, source);
      }
    }
  }

  private String source(Forwarding forwarding) {
    var members = jdk.getTypeElement("java.sql." + forwarding.type()).getEnclosedElements();
    String body =
        ElementFilter.methodsIn(members).stream()
            .filter(method -> !name(method).matches(forwarding.handWritten()))
            .sorted(comparing(ForwardingGenerator::name).thenComparing(Object::toString))
            .map(method -> "\n" + method(method, forwarding.field()).indent(2))
            .collect(joining("", forwarding.head(), ""));
    return """
      // Written by ForwardingGenerator in zen-core/src/build/java. Edits here are lost.
      package io.github.zenqueries.jdbc;

      %s
      /** The methods of {@link %s} that only pass the call on to the driver. */
      %s}
      """
        .formatted(imports(body), forwarding.type(), QUALIFIED_NAME.matcher(body).replaceAll("$1"));
  }

  private static String imports(String body) {
    Set<String> types = new TreeSet<>();
    QUALIFIED_NAME.matcher(body).results().forEach(type -> types.add(type.group()));
    types.removeIf(type -> type.startsWith("java.lang."));
    if (body.contains("@Nullable")) {
      types.add("org.jspecify.annotations.Nullable");
    }
    return types.stream().map(type -> "import " + type + ";\n").collect(joining());
  }

  /** The JDK does not keep the names of parameters, so they are called a, b, c and so on. */
  private String method(ExecutableElement method, String field) {
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    for (VariableElement parameter : method.getParameters()) {
      String argument = Character.toString('a' + arguments.size());
      parameters.add(parameter.asType() + " " + argument);
      arguments.add(argument);
    }
    String name = name(method);
    String returned = method.getReturnType().toString();
    String call = field + "." + name + "(" + String.join(", ", arguments) + ")";

    String body;
    if (name.equals("getObject")) { // the value may be a cursor
      boolean generic = returned.equals("T");
      body = "return guardValue(" + call + (generic ? ", b);" : ", Object.class);");
      returned = generic ? "<T> @Nullable T" : "@Nullable Object";
    } else if (returned.equals("java.sql.ResultSet")) {
      body = "return guard(" + call + ");";
      returned = "@Nullable " + returned;
    } else if (bindsAParameter(method)) {
      String value = name.equals("setNull") ? "null" : "b";
      body = call + ";\nif (isRecording()) {\n  bound(a, " + value + ");\n}";
    } else {
      body = (returned.equals("void") ? "" : "return ") + call + ";";
    }

    return "@Override\n%spublic %s %s(%s)%s {\n%s}"
        .formatted(
            jdk.isDeprecated(method) ? "@SuppressWarnings(\"deprecation\")\n" : "",
            returned,
            name,
            String.join(", ", parameters),
            throwsClause(method),
            body.indent(2));
  }

  private static boolean bindsAParameter(ExecutableElement method) {
    String type = method.getEnclosingElement().getSimpleName().toString();
    return name(method).startsWith("set") && type.matches("(Prepared|Callable)Statement");
  }

  private static String throwsClause(ExecutableElement method) {
    List<String> thrown = method.getThrownTypes().stream().map(Object::toString).toList();
    return thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown);
  }

  private static String name(ExecutableElement method) {
    return method.getSimpleName().toString();
  }
}
