package io.github.zenqueries.compatibility;

import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
public class Pages {
  private final Db db;

  /** What the page and the JSON body query through. */
  public static final class Db {
    private final JdbcTemplate jdbc;

    Db(DataSource dataSource) {
      jdbc = new JdbcTemplate(dataSource);
    }

    public @Nullable Integer getOne() {
      return jdbc.queryForObject("select 1", Integer.class);
    }
  }

  public Pages(DataSource dataSource) {
    db = new Db(dataSource);
  }

  @GetMapping({"/{view}", "/old/{view}"})
  public ModelAndView page(@PathVariable String view) {
    return new ModelAndView(view, "db", db);
  }

  @GetMapping("/json")
  @ResponseBody
  public Map<String, Db> json() {
    return Map.of("db", db);
  }
}
