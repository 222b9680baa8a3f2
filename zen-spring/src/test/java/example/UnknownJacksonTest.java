package example;

import static org.assertj.core.api.Assertions.assertThat;

import example.HandlerFixtures.Api;
import io.github.zenqueries.spring.ZenResponseBodyGuard;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Following Jackson only explains, so failing to do so stops neither start-up nor the guard. */
class UnknownJacksonTest {
  @AutoClose private final LogLines log = new LogLines();

  static class ChangedConverter implements WebMvcConfigurer {
    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
      converters.withJsonConverter(
          new JacksonJsonHttpMessageConverter() {
            @Override
            public JsonMapper getMapper() {
              throw new NoSuchMethodError("getMapper");
            }
          });
    }
  }

  @Test
  void itCostsOneWarningAndThePath() throws Exception {
    try (var mvc = new PlainMvc(Api.class, ChangedConverter.class, ZenResponseBodyGuard.class)) {
      HandlerFixtures.assertWorksAndRefuses(mvc);
      assertThat(log.warnings()).singleElement().asString().contains("without a JSON path");
    }
  }
}
