package io.github.zenqueries.benchmarks;

import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** Requests that do little but query, for {@link RepeatReport}. */
@RestController
class Lookups {
  private static final List<String> DIFFERENT =
      IntStream.range(0, 20)
          .mapToObj(n -> "select name as name_" + n + " from book where id = ?")
          .toList();

  private final JdbcTemplate jdbc;
  private final EntityManager entities;

  Lookups(JdbcTemplate jdbc, EntityManager entities) {
    this.jdbc = jdbc;
    this.entities = entities;
  }

  @GetMapping("/twenty-different")
  long twentyDifferent() {
    return DIFFERENT.stream()
        .mapToLong(sql -> jdbc.queryForList(sql, String.class, 7).size())
        .sum();
  }

  @GetMapping("/thousand-queries")
  long thousandQueries() {
    return IntStream.rangeClosed(1, 1_000)
        .mapToLong(
            id -> jdbc.queryForList("select name from book where id = ?", String.class, id).size())
        .sum();
  }

  @GetMapping("/thousand-lazy-loads")
  long thousandLazyLoads() {
    return entities.createQuery("from Book where id <= 1000", Book.class).getResultList().stream()
        .mapToLong(book -> book.getAuthor().getName().length())
        .sum();
  }
}
