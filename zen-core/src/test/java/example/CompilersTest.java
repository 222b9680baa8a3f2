package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A baseline admits the same source, whatever a compiler calls its lambdas. */
class CompilersTest {
  /** The names with a dollar are those that Kotlin gives to a lambda in {@code list}. */
  private static final String SOURCE =
      """
      import java.sql.Statement;
      import java.util.concurrent.Callable;

      public class Shop {
        public static Callable<?> list(Statement s) { return () -> s.execute("select 1"); }
        public static Callable<?> count(Statement s) { return () -> s.execute("select 1 + 1"); }
        public static Callable<?> nested(Statement s) {
          return () -> ((Callable<?>) () -> s.execute("select 1")).call();
        }
        public static Callable<?> serializable(Statement s) {
          return (Callable<?> & java.io.Serializable) () -> s.execute("select 1");
        }
        public static Callable<?> anonymous(Statement s) {
          return new Callable<Object>() {
            public Object call() throws Exception { return s.execute("select 1"); }
          };
        }
        public static Callable<?> plain(Statement s) { return () -> method(s); }
        static Object method(Statement s) throws Exception { return s.execute("select 1"); }

        public static Callable<?> kotlin(Statement s) { return () -> list$lambda$1$lambda$0(s); }
        static Object list$lambda$1$lambda$0(Statement s) throws Exception {
          return s.execute("select 1");
        }
        public static Callable<?> kotlinClass(Statement s) { return () -> Shop$list$1.invoke(s); }
      }

      class Shop$list$1 {
        static Object invoke(Statement s) throws Exception { return s.execute("select 1"); }
      }
      """;

  private static Path classes;

  @TempDir Path directory;

  @BeforeAll
  static void compile(@TempDir Path base) throws Exception {
    classes = base;
    String source = Files.writeString(base.resolve("Shop.java"), SOURCE).toString();
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors);
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(out, out, "-proc:none", "-d", base.resolve("javac").toString(), source);
    String[] options = {
      "-17", "-proc:none", "-nowarn", "-d", base.resolve("ecj").toString(), source
    };
    BatchCompiler.compile(options, out, out, null);
    assertThat(errors.toString()).isEmpty();
  }

  /**
   * Calls what a method of Shop returns. In a template it is the cause, and otherwise the place.
   */
  private static void run(ZenPolicy policy, String compiler, String method, boolean inTemplate)
      throws Exception {
    try (var loader = new URLClassLoader(new URL[] {classes.resolve(compiler).toUri().toURL()});
        Connection connection = ZenDataSource.wrap(Sql.h2(), policy).getConnection();
        Statement statement = connection.createStatement()) {
      Callable<?> query =
          (Callable<?>)
              loader.loadClass("Shop").getMethod(method, Statement.class).invoke(null, statement);
      if (inTemplate) {
        new Page("menu.html").render(query::call);
      } else {
        Zen.runWithQueriesDisabled(query::call);
      }
    }
  }

  private static ZenPolicy policy(Baseline baseline) {
    return ZenPolicy.builder().baseline(baseline).build();
  }

  private ZenPolicy listing(String entry) throws Exception {
    return policy(
        Baseline.read(
            Files.writeString(directory.resolve("one.txt"), "zen-queries baseline 1\n" + entry)));
  }

  @ParameterizedTest
  @CsvSource({"javac,ecj,true", "javac,ecj,false", "ecj,javac,true", "ecj,javac,false"})
  void whatOneCompilerRecordedAdmitsTheOther(String first, String second, boolean inTemplate)
      throws Exception {
    List<String> methods = List.of("list", "count", "nested", "serializable", "anonymous", "plain");
    Path file = directory.resolve("baseline.txt");
    try (ZenPolicy recording = policy(Baseline.record(file))) {
      for (String method : methods) {
        run(recording, first, method, inTemplate);
      }
    }
    ZenPolicy policy = policy(Baseline.read(file));
    try (var log = new LogLines()) {
      for (String method : methods) {
        run(policy, second, method, inTemplate);
      }
      assertThat(log.lines).filteredOn(line -> line.contains("because compilers")).hasSize(1);
    }
    assertThat(policy.staleSites()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "kotlin,Shop.list$lambda$0",
    "kotlin,Shop.list$lambda-3",
    "kotlin,Shop$list.invoke",
    "kotlin,Shop$list$query.invoke",
    "kotlinClass,Shop.list$lambda$0",
    "serializable,Shop.serializable$1a2b3c4d"
  })
  void anotherNumberForALambdaOfTheSameMethodAdmits(String method, String entry) throws Exception {
    ZenPolicy policy = listing("menu.html -> " + entry);
    run(policy, "javac", method, true);
    assertThat(policy.staleSites()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "javac,list,true,menu.html -> Shop.count",
    "javac,plain,true,menu.html -> Shop.lambda$0",
    "javac,kotlin,true,menu.html -> Shop.count$lambda$0",
    "ecj,plain,true,menu.html -> Shop.list",
    "ecj,list,true,menu.html -> Cart.list",
    "ecj,list,true,cart.html -> Shop.list",
    "ecj,count,false,Shop.list -> sql select ?"
  })
  void anEntryThatCannotBeTheSameCodeDoesNotAdmit(
      String compiler, String method, boolean inTemplate, String entry) throws Exception {
    ZenPolicy policy = listing(entry);
    assertThrows(QueriesDisabledException.class, () -> run(policy, compiler, method, inTemplate));
  }
}
