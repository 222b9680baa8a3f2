package plain;

import io.github.zenqueries.spring.EnableZenQueries;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

@Configuration
@EnableWebMvc
@EnableZenQueries
class WebConfig {}
