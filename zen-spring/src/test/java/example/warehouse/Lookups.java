package example.warehouse;

import java.util.List;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

@Component
public class Lookups {
  private final JdbcTemplate jdbc;

  Lookups(JdbcTemplate jdbc) {
    this.jdbc = jdbc;
  }

  List<Long> stocks(List<Long> boxes) {
    return boxes.stream().map(this::stock).toList();
  }

  public Long stock(long box) {
    return jdbc.queryForObject("select count(*) from label where box_id = ?", Long.class, box);
  }

  void search(String text) {
    for (int i = 0; i < 3; i++) {
      jdbc.queryForList(
          "select id from maker where name = 'planted-literal' or name = ?", text + i);
    }
  }
}
