package example;

import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.hibernate.SessionFactory;
import org.hibernate.boot.registry.BootstrapServiceRegistryBuilder;
import org.hibernate.cfg.Configuration;

/** Starts Hibernate on a fresh schema. */
public final class Hibernates {
  private Hibernates() {}

  public static SessionFactory open(DataSource db, Map<String, ?> settings, Class<?>... entities) {
    Configuration configuration =
        new Configuration(
                new BootstrapServiceRegistryBuilder()
                    .applyClassLoader(entities[0].getClassLoader())
                    .build())
            .setProperty("hibernate.hbm2ddl.auto", "create-drop");
    Stream.of(entities).forEach(configuration::addAnnotatedClass);
    configuration.getProperties().put("jakarta.persistence.nonJtaDataSource", db);
    configuration.getProperties().putAll(settings);
    return configuration.buildSessionFactory();
  }
}
