package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Mode;
import io.github.zenqueries.Violation;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.jdbc.ZenDataSource;
import io.github.zenqueries.thymeleaf.ZenDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.sql.DataSource;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.h2.jdbcx.JdbcDataSource;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** A template engine without Spring, on a folder of templates and a guarded database. */
public final class Shop {
  final TemplateEngine engine = new TemplateEngine();
  final List<Violation> violations = new ArrayList<>();
  private final Path folder;
  private final DataSource db;

  Shop(Path folder, boolean cache, Mode mode) {
    this.folder = folder;
    JdbcDataSource h2 = new JdbcDataSource();
    h2.setURL("jdbc:h2:mem:");
    ZenPolicy policy = ZenPolicy.builder().mode(mode).build();
    policy.addViolationListener(violations::add);
    db = ZenDataSource.wrap(h2, policy);
    FileTemplateResolver resolver = new FileTemplateResolver();
    resolver.setPrefix(folder + "/");
    resolver.setSuffix(".html");
    resolver.setCacheable(cache);
    engine.setTemplateResolver(resolver);
    engine.addDialect(new ZenDialect());
    engine.addDialect(new LayoutDialect());
  }

  /** Templates query with {@code ${db.one}}. */
  public int getOne() throws SQLException {
    try (Connection connection = db.getConnection();
        ResultSet rows = connection.createStatement().executeQuery("select 1")) {
      rows.next();
      return rows.getInt(1);
    }
  }

  /** Queries only once it is iterated. */
  public Iterable<Integer> getLazy() {
    return () ->
        List.of(org.junit.jupiter.api.Assertions.assertDoesNotThrow(this::getOne)).iterator();
  }

  /** Renders another template from inside one, and swallows its failure. */
  public String attempt(String name) {
    try {
      return render(name);
    } catch (RuntimeException e) {
      return "failed";
    }
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  String render(String name) {
    return engine.process(name, new org.thymeleaf.context.Context(Locale.ROOT, Map.of("db", this)));
  }

  void assertRefuses(String name) {
    violations.clear();
    assertThatThrownBy(() -> render(name));
    // OGNL tries a failed getter a second time.
    assertThat(violations).extracting(Violation::outcome).containsOnly(Violation.Outcome.REFUSED);
  }
}
