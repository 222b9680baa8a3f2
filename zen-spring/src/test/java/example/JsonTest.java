package example;

import org.junit.jupiter.api.Nested;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

class JsonTest {
  @Nested
  class Jackson3 extends JsonContract {
    Jackson3() {
      super("tools.jackson", example.shop.ShopApplication.class);
    }
  }

  @Nested
  class Jackson2 extends JsonContract {
    Jackson2() {
      super(
          "com.fasterxml",
          example.shop.ShopApplication.class,
          "spring.http.converters.preferred-json-mapper=jackson2");
    }
  }

  @Nested
  class ConverterSubclass extends JsonContract {
    ConverterSubclass() {
      super("tools.jackson", OwnConverter.class);
    }
  }

  static class OwnConverter implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
      converters.withJsonConverter(
          new JacksonJsonHttpMessageConverter(JsonMapper.builder().build()) {});
    }
  }
}
