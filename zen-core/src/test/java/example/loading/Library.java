package example.loading;

import com.zaxxer.hikari.HikariDataSource;
import example.Database;
import example.EnhancingLoader;
import io.github.zenqueries.QueryCapture;
import io.github.zenqueries.Zen;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.reflect.Proxy;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;
import org.hibernate.engine.jdbc.env.spi.JdbcEnvironment;

/** The {@link Model} on a real database. The tests share one of each kind, and add their rows. */
final class Library {
  private static final Map<Database, Library> PLAIN = new HashMap<>();
  private static final Map<Database, Library> ENHANCED = new HashMap<>();
  private static final ClassLoader ENHANCING = new EnhancingLoader(Model.class);

  final HikariDataSource pool;
  final EntityManagerFactory factory;
  final boolean enhanced;
  private final Database database;
  private DataSource guarded;

  private Library(Database database, HikariDataSource pool, boolean enhanced, String... settings) {
    this.database = database;
    this.pool = pool;
    this.enhanced = enhanced;
    guardWith(ZenPolicy.builder());
    ClassLoader loader = enhanced ? ENHANCING : Model.class.getClassLoader();
    Configuration configuration =
        new Configuration(new BootstrapServiceRegistryBuilder().applyClassLoader(loader).build());
    for (Class<?> type : Model.class.getDeclaredClasses()) {
      if (type.isAnnotationPresent(Entity.class)) {
        configuration.addAnnotatedClass(type(type));
      }
    }
    configuration.setPhysicalNamingStrategy(new PrefixedTables());
    Map<Object, Object> properties = configuration.getProperties();
    properties.put("jakarta.persistence.nonJtaDataSource", currentlyGuarded());
    properties.put("hibernate.cache.region.factory_class", new MapCache());
    properties.put("hibernate.jdbc.batch_size", "100");
    properties.put("hibernate.order_inserts", "true");
    for (int i = 0; i < settings.length; i += 2) {
      properties.put(settings[i], settings[i + 1]);
    }
    factory = configuration.buildSessionFactory();
  }

  static Library on(Database database) {
    return PLAIN.computeIfAbsent(database, Library::create);
  }

  static Library enhancedOn(Database database) {
    return ENHANCED.computeIfAbsent(database, key -> new Library(key, on(key).pool, true));
  }

  /** Plain and enhanced, on each database. */
  static Stream<Library> all() {
    return Database.available().flatMap(database -> Stream.of(on(database), enhancedOn(database)));
  }

  /** Another factory on the same tables, with these names and values. The caller closes it. */
  Library with(String... settings) {
    return new Library(database, pool, enhanced, settings);
  }

  /** The library on the same tables whose entities are the classes as compiled. */
  Library plain() {
    return on(database);
  }

  /** Sets the policy for the connections that are taken from here on. */
  ZenPolicy guardWith(ZenPolicy.Builder builder) {
    ZenPolicy policy = builder.build();
    guarded = ZenDataSource.wrap(pool, policy);
    return policy;
  }

  EntityManager open() {
    return factory.createEntityManager();
  }

  Class<?> type(Class<?> compiled) {
    try {
      return enhanced ? ENHANCING.loadClass(compiled.getName()) : compiled;
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The SQL that a task runs. */
  static List<String> statements(Runnable task) {
    try (QueryCapture capture = Zen.capture()) {
      task.run();
      return capture.queries().stream().map(query -> query.sql()).toList();
    }
  }

  @Override
  public String toString() {
    return database + (enhanced ? ", enhanced" : "");
  }

  private static Library create(Database database) {
    try {
      Library library =
          new Library(database, database.pool(), false, "hibernate.hbm2ddl.auto", "create-drop");
      Runtime.getRuntime().addShutdownHook(new Thread(library.factory::close));
      return library;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object currentlyGuarded() {
    return Proxy.newProxyInstance(
        Library.class.getClassLoader(),
        new Class<?>[] {DataSource.class},
        (proxy, method, arguments) -> method.invoke(guarded, arguments));
  }

  private static final class PrefixedTables extends PhysicalNamingStrategyStandardImpl {
    @Override
    public Identifier toPhysicalTableName(Identifier name, JdbcEnvironment environment) {
      return Identifier.toIdentifier("lib_" + name.getText().toLowerCase(Locale.ROOT));
    }
  }
}
