package example.neighbours;

import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/** A public shop, with CSRF tokens and a part behind a log-in. */
public class Security {
  @Bean
  SecurityFilterChain chain(HttpSecurity http) {
    return http.authorizeHttpRequests(
            requests -> requests.requestMatchers("/admin").authenticated().anyRequest().permitAll())
        .formLogin(form -> {})
        .build();
  }
}
