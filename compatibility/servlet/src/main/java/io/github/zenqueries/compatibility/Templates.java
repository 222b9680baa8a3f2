package io.github.zenqueries.compatibility;

import io.github.zenqueries.thymeleaf.ZenDialect;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

@WebServlet("*.html")
public class Templates extends HttpServlet {
  private static final long serialVersionUID = 1L;

  private final transient TemplateEngine engine = new TemplateEngine();

  public Templates() {
    engine.setTemplateResolver(new ClassLoaderTemplateResolver());
    engine.addDialect(new ZenDialect());
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Context model = new Context(Locale.ROOT, Map.of("db", getServletContext().getAttribute("db")));
    response.getWriter().print(engine.process(request.getServletPath().substring(1), model));
  }
}
