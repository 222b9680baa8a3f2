package example.pasting;

import example.blog.BlogApplication;
import example.blog.BodyShape;
import io.github.zenqueries.ViolationListener;
import jakarta.persistence.EntityManagerFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What one run of the blog with the compiled handlers has answered, by path.
 *
 * @param grown the answers after the thread of comments has become deeper
 */
record Visit(Map<String, Answer> answers, Map<String, Answer> grown) {
  private static final long FIRST_COMMENT = 1000;
  private static final int FIRST_DEPTH = 3;
  private static final int GROWN_DEPTH = 7;

  record Answer(int status, String body, long statements, List<String> violations) {
    JsonNode json() {
      return JsonMapper.shared().readTree(body);
    }

    /** The {@code fix} lines of a refusal. */
    List<String> fixes() {
      return body.contains("Query refused")
          ? json().get("fix").asString().lines().toList()
          : List.of();
    }
  }

  static Visit of(ClassLoader handlers, List<String> paths, List<String> trees, String... settings)
      throws Exception {
    List<String> violations = new CopyOnWriteArrayList<>();
    ClassLoader before = ClassUtils.overrideThreadContextClassLoader(handlers);
    try (var blog = start(handlers, each -> violations.add(each.toString()), settings)) {
      blog.getBean(BodyShape.class).set(jsonPaths());
      addReplies(blog, 0, FIRST_DEPTH);
      Map<String, Answer> answers = get(blog, paths, violations);
      addReplies(blog, FIRST_DEPTH, GROWN_DEPTH);
      return new Visit(answers, get(blog, trees, violations));
    } finally {
      ClassUtils.overrideThreadContextClassLoader(before);
    }
  }

  private static ConfigurableApplicationContext start(
      ClassLoader handlers, ViolationListener listener, String... settings) throws Exception {
    return new SpringApplicationBuilder(
            BlogApplication.class, handlers.loadClass("pasted.Handlers"))
        .resourceLoader(new DefaultResourceLoader(handlers))
        .initializers(
            starting -> {
              starting.getBeanFactory().registerSingleton("heard", listener);
              starting.getBeanFactory().registerSingleton("root", new DocumentRoot());
            })
        .properties(
            "spring.thymeleaf.prefix=classpath:/pasting/pages/",
            "spring.jpa.properties.hibernate.hbm2ddl.skip_default_import_file=true",
            "spring.jpa.properties.hibernate.generate_statistics=true",
            "spring.jpa.properties.hibernate.session.events.log=false")
        .run(settings);
  }

  private static final class DocumentRoot
      implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    @Override
    public void customize(TomcatServletWebServerFactory factory) {
      factory.setDocumentRoot(Source.DIRECTORY.resolve("pages").toFile());
    }
  }

  private static Set<String> jsonPaths() {
    Set<String> paths = new HashSet<>(Set.of("author", "author.team", "tags"));
    for (int depth = 0; depth <= GROWN_DEPTH; depth++) {
      paths.add("replies.".repeat(depth) + "replies");
      paths.add("replies.".repeat(depth) + "writtenBy");
    }
    return paths;
  }

  /** Each comment answers the one before it, and has another writer. */
  private static void addReplies(ConfigurableApplicationContext blog, int from, int to) {
    for (int depth = from; depth < to; depth++) {
      long id = FIRST_COMMENT + depth;
      blog.getBean(JdbcTemplate.class)
          .update(
              "insert into comment (id, name, user_id, parent_id) values (?, ?, ?, ?)",
              id,
              "reply" + depth,
              10 + depth,
              depth == 0 ? null : id - 1);
    }
  }

  private static Map<String, Answer> get(
      ConfigurableApplicationContext blog, List<String> paths, List<String> violations)
      throws Exception {
    String server = "http://127.0.0.1:" + blog.getEnvironment().getProperty("local.server.port");
    Statistics statistics =
        blog.getBean(EntityManagerFactory.class).unwrap(SessionFactory.class).getStatistics();
    HttpClient client = HttpClient.newHttpClient();
    Map<String, Answer> answers = new LinkedHashMap<>();
    for (String path : paths) {
      statistics.clear();
      violations.clear();
      HttpResponse<String> response =
          client.send(
              HttpRequest.newBuilder(URI.create(server + path)).build(),
              HttpResponse.BodyHandlers.ofString());
      answers.put(
          path,
          new Answer(
              response.statusCode(),
              response.body(),
              statistics.getPrepareStatementCount(),
              List.copyOf(violations)));
    }
    return answers;
  }
}
