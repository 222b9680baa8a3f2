package example.shop;

import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** The application under comparison. */
@SpringBootApplication
public class Shop {
  /** A second name for the pool, whatever has wrapped it. */
  @Bean(defaultCandidate = false, destroyMethod = "")
  DataSource reporting(DataSource dataSource) {
    return dataSource;
  }
}
