package example;

import example.datasource.Fixtures;
import io.github.zenqueries.spring.QueriesDisabled;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.ViewResolverRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** The parts of an application without Boot. None of them sets up a guard. */
final class PlainShop {
  private PlainShop() {}

  /** Its getter queries. */
  public static class Stock {
    private final JdbcTemplate jdbc;

    public Stock(DataSource dataSource) {
      jdbc = new JdbcTemplate(dataSource);
    }

    public Integer getCount() {
      return jdbc.queryForObject("select 7", Integer.class);
    }
  }

  static class Data {
    @Bean
    DataSource dataSource() {
      return Fixtures.h2();
    }
  }

  @EnableWebMvc
  static class Web implements WebMvcConfigurer {
    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    @Bean
    SpringTemplateEngine engine() {
      ClassLoaderTemplateResolver templates = new ClassLoaderTemplateResolver();
      templates.setPrefix("templates/");
      templates.setSuffix(".html");
      engine.setTemplateResolver(templates);
      return engine;
    }

    /** Content negotiation puts these resolvers before all others. */
    @Override
    public void configureViewResolvers(ViewResolverRegistry registry) {
      ThymeleafViewResolver thymeleaf = new ThymeleafViewResolver();
      thymeleaf.setTemplateEngine(engine);
      registry.enableContentNegotiation();
      registry.viewResolver(thymeleaf);
    }
  }

  @Controller
  public static class Pages {
    private final Stock stock;

    public Pages(DataSource dataSource) {
      stock = new Stock(dataSource);
    }

    @GetMapping("/view")
    String view(String name, Model model) {
      model.addAttribute("stock", stock);
      return name;
    }

    @GetMapping("/object")
    View object() {
      return (model, request, response) -> response.getWriter().print(stock.getCount());
    }

    @GetMapping("/fail")
    void fail() {
      throw new UnsupportedOperationException();
    }

    @ExceptionHandler(UnsupportedOperationException.class)
    View failed() {
      return object();
    }

    @GetMapping("/body")
    @ResponseBody
    Map<String, Stock> body() {
      return Map.of("stock", stock);
    }

    /** Like a wrapper around a lazy collection, it loads on first use. */
    @GetMapping("/lazy")
    @ResponseBody
    List<Integer> lazy() {
      Supplier<Integer> loaded = SingletonSupplier.of(stock::getCount);
      return new AbstractList<>() {
        @Override
        public Integer get(int index) {
          return index;
        }

        @Override
        public int size() {
          return loaded.get();
        }
      };
    }

    @GetMapping("/lazy-elements")
    @ResponseBody
    List<List<Integer>> lazyElements() {
      return Collections.synchronizedList(List.of(Collections.synchronizedList(lazy())));
    }

    @GetMapping("/clean")
    @ResponseBody
    Integer clean() {
      return stock.getCount();
    }

    @GetMapping({"/method", "/old/method"})
    @ResponseBody
    @QueriesDisabled
    Integer method() {
      return stock.getCount();
    }
  }
}
