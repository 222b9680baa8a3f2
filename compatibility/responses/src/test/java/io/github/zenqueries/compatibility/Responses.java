package io.github.zenqueries.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;
import org.sitemesh.config.ConfigurableSiteMeshFilter;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** Each response writes {@code pad} characters and then a value, which {@code query} selects. */
@Controller
@EnableAutoConfiguration
public class Responses {
  @Autowired JdbcTemplate jdbc;

  public class Row {
    private final int pad;
    private final boolean query;

    Row(int pad, boolean query) {
      this.pad = pad;
      this.query = query;
    }

    public String getPad() {
      return "x".repeat(pad);
    }

    public String getValue() {
      return query ? jdbc.queryForObject("select 'selected'", String.class) : "žluť";
    }
  }

  record Csv(Row row) {
    void writeAndClose(Writer writer) throws IOException {
      try (writer) {
        writer.write(row.getPad());
        writer.write(row.getValue());
      }
    }
  }

  @ModelAttribute(name = "row", binding = false)
  Row row(@RequestParam(defaultValue = "0") int pad, boolean query) {
    return new Row(pad, query);
  }

  @GetMapping("/template")
  ModelAndView template(String name, @ModelAttribute("row") Row row) {
    return new ModelAndView(name, Map.of("pad", row.getPad()));
  }

  @GetMapping("/querying-controller")
  View queryingController(@ModelAttribute("row") Row row) {
    String value = row.getValue();
    return (model, request, response) -> response.getWriter().print(value);
  }

  @GetMapping("/json")
  @ResponseBody
  Object[] json(@ModelAttribute("row") Row row) {
    return new Object[] {row.getPad(), row};
  }

  @GetMapping("/forward")
  String forward(String to) {
    return "forward:" + to;
  }

  @GetMapping("/download/body")
  ResponseEntity<Csv> csvBody(@ModelAttribute("row") Row row, HttpServletResponse response) {
    describeFile(response);
    return ResponseEntity.ok().contentType(new MediaType("text", "csv")).body(new Csv(row));
  }

  @GetMapping("/download/{through}")
  View csvView(@PathVariable String through, @ModelAttribute("row") Row row) {
    return (model, request, response) -> {
      describeFile(response);
      response.setContentType("text/csv;charset=UTF-8");
      new Csv(row)
          .writeAndClose(
              through.equals("writer")
                  ? response.getWriter()
                  : new OutputStreamWriter(response.getOutputStream(), UTF_8));
    };
  }

  private static void describeFile(HttpServletResponse response) {
    response.setHeader("Content-Disposition", "attachment; filename=rows.csv");
    response.setHeader("Content-Encoding", "identity");
    response.setHeader("ETag", "\"1\"");
    response.addHeader("Set-Cookie", "a=1");
    response.addHeader("Set-Cookie", "b=2");
  }

  @GetMapping("/catching")
  View catching(@ModelAttribute("row") Row row) {
    return (model, request, response) -> {
      try (PrintWriter out = response.getWriter()) {
        try {
          out.print(row.getValue());
        } catch (RuntimeException refused) {
          out.print("caught");
        }
        out.print(row.getPad());
      }
    };
  }

  /** Writes the padding in small pieces, takes the steps, and writes the value. */
  @GetMapping({"/steps/{steps}", "/etag/{steps}", "/sitemesh/{steps}"})
  View steps(@PathVariable String[] steps, @ModelAttribute("row") Row row) {
    return (model, request, response) -> {
      response.setContentType("text/html;charset=UTF-8");
      for (int i = 0; i < row.pad; i += 100) {
        response.getWriter().print("x".repeat(100));
      }
      for (String step : steps) {
        try {
          take(step, request, response);
        } catch (IllegalStateException committed) {
          response.getWriter().print("too late to " + step);
        }
      }
      if (!steps[0].matches("forward.*|sendError|redirect")) {
        response.getWriter().print(row.getValue());
      }
    };
  }

  private static void take(String step, HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    switch (step) {
      case "write" -> response.getWriter().println("more");
      case "printf" -> {
        response.setLocale(Locale.GERMANY);
        response.getWriter().printf("%.1f", 1.5);
      }
      case "flush" -> response.flushBuffer();
      case "close" -> response.getWriter().close();
      case "ask" -> response.getWriter().print(response.isCommitted());
      case "reset" -> response.reset();
      case "resetBuffer" -> response.resetBuffer();
      case "sendError" -> response.sendError(410);
      case "redirect" -> response.sendRedirect("http://127.0.0.1/elsewhere");
      case "include" -> request.getRequestDispatcher("/steps/write").include(request, response);
      case "forward" -> request.getRequestDispatcher("/steps/write").forward(request, response);
      default -> response.setStatus(Integer.parseInt(step));
    }
  }

  /** Takes a failure if the request has the parameter {@code handle}. */
  @ExceptionHandler
  void handle(RuntimeException failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getParameter("handle") == null) {
      throw failure;
    }
    response.setStatus(503);
    response.setContentType("text/plain");
    response.getWriter().print("handled");
  }

  @Bean
  static FilterRegistrationBean<ShallowEtagHeaderFilter> etags() {
    var registration = new FilterRegistrationBean<>(new ShallowEtagHeaderFilter());
    registration.addUrlPatterns("/etag/*");
    return registration;
  }

  @Bean
  static FilterRegistrationBean<ConfigurableSiteMeshFilter> siteMesh() {
    var registration = new FilterRegistrationBean<>(new ConfigurableSiteMeshFilter());
    registration.addUrlPatterns("/sitemesh/*");
    return registration;
  }

  @Bean
  static AbstractHttpMessageConverter<Csv> csvConverter() {
    return new AbstractHttpMessageConverter<>(new MediaType("text", "csv")) {
      @Override
      protected boolean supports(Class<?> type) {
        return type == Csv.class;
      }

      @Override
      protected Csv readInternal(Class<? extends Csv> type, HttpInputMessage message) {
        throw new UnsupportedOperationException();
      }

      @Override
      protected void writeInternal(Csv csv, HttpOutputMessage message) throws IOException {
        csv.writeAndClose(new OutputStreamWriter(message.getBody(), UTF_8));
      }
    };
  }
}
