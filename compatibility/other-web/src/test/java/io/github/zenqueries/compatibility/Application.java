package io.github.zenqueries.compatibility;

import io.github.zenqueries.Zen;
import io.github.zenqueries.spring.QueriesDisabled;
import jakarta.faces.application.ViewHandler;
import jakarta.faces.application.ViewHandlerWrapper;
import jakarta.faces.component.UIViewRoot;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import org.glassfish.jersey.server.ResourceConfig;
import org.sitemesh.builder.SiteMeshFilterBuilder;
import org.sitemesh.config.ConfigurableSiteMeshFilter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** Writes a value that queries through each framework. A request may ask for the advised ban. */
@EnableAutoConfiguration
@Import({Application.Endpoints.class, Application.Decorators.class})
public class Application {
  /** Its getter queries. */
  public static class Stock {
    private final JdbcTemplate jdbc;

    Stock(JdbcTemplate jdbc) {
      this.jdbc = jdbc;
    }

    public Integer getCount() {
      return jdbc.queryForObject("select 7", Integer.class);
    }
  }

  @Bean
  Stock stock(JdbcTemplate jdbc) {
    return new Stock(jdbc);
  }

  @Bean
  ResourceConfig jersey(Stock stock) {
    return new ResourceConfig(BanningWriter.class).register(new StockResource(stock));
  }

  @Path("stock")
  public record StockResource(Stock stock) {
    @GET
    @Produces("application/json")
    public Stock get() {
      return stock;
    }
  }

  public static class BanningWriter implements WriterInterceptor {
    @Context UriInfo uri;

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
      if (uri.getQueryParameters().containsKey("banned")) {
        Zen.runWithQueriesDisabled(context::proceed);
      } else {
        context.proceed();
      }
    }
  }

  public static class BanningViews extends ViewHandlerWrapper {
    public BanningViews(ViewHandler wrapped) {
      super(wrapped);
    }

    @Override
    public void renderView(FacesContext context, UIViewRoot view) throws IOException {
      if (context.getExternalContext().getRequestParameterMap().containsKey("banned")) {
        Zen.runWithQueriesDisabled(() -> super.renderView(context, view));
      } else {
        super.renderView(context, view);
      }
    }
  }

  /** Tomcat 11 would drop all that SiteMesh writes after its forward to the decorator. */
  @Bean
  TomcatContextCustomizer outputAfterForward() {
    return context -> context.setSuspendWrappedResponseAfterForward(false);
  }

  static class Decorators extends ConfigurableSiteMeshFilter {
    @Override
    protected void applyCustomConfiguration(SiteMeshFilterBuilder builder) {
      builder.addDecoratorPath("/decorated", "open.jsp");
      builder.addDecoratorPath("/decorated/banned", "banned.jsp");
    }
  }

  @Controller
  static class Endpoints {
    private final Stock stock;

    Endpoints(Stock stock) {
      this.stock = stock;
    }

    @GetMapping(
        path = {"/decorated", "/decorated/banned"},
        produces = "text/html")
    @ResponseBody
    String page(HttpServletRequest request) {
      request.setAttribute("stock", stock);
      return "<html><body>page</body></html>";
    }

    @QueryMapping
    Stock stock() {
      return stock;
    }

    @SchemaMapping
    @QueriesDisabled
    Integer banned(Stock source) {
      return source.getCount();
    }
  }
}
