package example.shop;

import java.io.File;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

@SpringBootApplication
@EnableAsync
public class ShopApplication {
  @Bean
  SecurityFilterChain open(HttpSecurity http) {
    return http.authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
        .csrf(csrf -> csrf.ignoringRequestMatchers("/api/**"))
        .build();
  }

  @Bean
  WebServerFactoryCustomizer<TomcatServletWebServerFactory> documentRoot() {
    return factory -> factory.setDocumentRoot(new File("src/test/webapp"));
  }

  @Bean
  InitializingBean injectsTheResolver(org.thymeleaf.spring6.view.ThymeleafViewResolver resolver) {
    return () -> resolver.addStaticVariable("shop", "Luigi");
  }
}
