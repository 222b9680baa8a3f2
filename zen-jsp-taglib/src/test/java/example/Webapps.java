package example;

import io.github.zenqueries.Baseline;
import io.github.zenqueries.ZenPolicy;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;

/** The same pages, as development and as several kinds of production compile them. */
final class Webapps implements AutoCloseable {
  static final List<String> NON_LATIN =
      List.of("меню.jsp", "цены.jsp", "商品/一覧・新.jsp", "header.jsp", "повар.jsp");
  static final List<String> LATIN = List.of("menu.jsp", "cook.jsp", "sql.jsp");

  private static final Map<String, String> PAGES =
      Map.of(
          "меню.jsp", "${db.one}",
          "цены.jsp", "${db.one}",
          "商品/一覧・新.jsp", "${db.one}",
          "header.jsp", "<%@ include file='шапка.jspf' %>",
          "повар.jsp", "${db.cook}",
          "menu.jsp", "<%@ include file='part.jspf' %>",
          "cook.jsp", "${db.cook}",
          "sql.jsp",
              "<% try (java.sql.Connection c = ((example.Db) application.getAttribute(\"db\"))"
                  + ".getDataSource().getConnection()) { c.createStatement().execute(\"select 1\"); } %>",
          "new.jsp", "${db.one}");

  private final Tomcat tomcat = new Tomcat();
  private final HttpClient client = HttpClient.newHttpClient();
  private final Path root;

  Webapps(Path base) throws IOException, LifecycleException {
    root = base.resolve("root");
    for (Map.Entry<String, String> page : PAGES.entrySet()) {
      write(
          page.getKey(),
          "<%@ page pageEncoding='UTF-8' %>"
              + "<%@ taglib prefix='zen' uri='zenqueries.tags' %><zen:queriesDisabled>\n"
              + page.getValue()
              + "\n</zen:queriesDisabled>");
    }
    write("part.jspf", "${db.one}");
    write("шапка.jspf", "${db.one}");
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    add("development", Map.of());
    add("no-map", Map.of("suppressSmap", "true"));
    add("own-package", Map.of("generatedJspPackageName", "com.example.pages"));
    add(
        "own-package-no-map",
        Map.of("generatedJspPackageName", "com.example.pages", "suppressSmap", "true"));
    tomcat.start();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }

  private void add(String webapp, Map<String, String> jasperOptions) {
    Context context = tomcat.addWebapp("/" + webapp, root.toString());
    context.addLifecycleListener(
        event -> {
          if (event.getType().equals(Lifecycle.CONFIGURE_START_EVENT)) {
            jasperOptions.forEach(((Wrapper) context.findChild("jsp"))::addInitParameter);
          }
        });
  }

  /** Puts every webapp under the policy. */
  Db use(ZenPolicy policy) {
    Db db = new Db(policy);
    for (Container webapp : tomcat.getHost().findChildren()) {
      ((Context) webapp).getServletContext().setAttribute("db", db);
    }
    return db;
  }

  int status(String webapp, String page) throws Exception {
    int port = tomcat.getConnector().getLocalPort();
    URI uri = URI.create("http://127.0.0.1:" + port + "/" + webapp + "/" + page);
    return client
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  void record(Path file, List<String> pages) throws Exception {
    try (ZenPolicy policy = ZenPolicy.builder().baseline(Baseline.record(file)).build()) {
      use(policy);
      for (String page : pages) {
        status("development", page);
      }
    }
  }

  @Override
  public void close() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }

  /** Records a baseline. Run it with a release's jars first on the class path. */
  public static void main(String[] file) throws Exception {
    try (Webapps webapps = new Webapps(Files.createTempDirectory("webapps"))) {
      webapps.record(Path.of(file[0]), NON_LATIN);
    }
  }
}
