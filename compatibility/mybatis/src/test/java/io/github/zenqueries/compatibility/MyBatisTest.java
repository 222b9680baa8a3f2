package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.apache.ibatis.annotations.Mapper;
import org.apache.ibatis.annotations.Select;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.View;

class MyBatisTest {
  @Mapper
  public interface Numbers {
    @Select("select 42")
    int answer();
  }

  public record Lazy(@com.fasterxml.jackson.annotation.JsonIgnore Numbers numbers) {
    public int getAnswer() {
      return numbers.answer();
    }
  }

  @SpringBootApplication
  @Controller
  static class Application {
    @GetMapping("/view")
    View view() {
      return (model, request, response) -> response.getWriter().print(numbers.answer());
    }

    @GetMapping("/json")
    @ResponseBody
    Lazy json() {
      return new Lazy(numbers);
    }

    @GetMapping("/clean")
    @ResponseBody
    int clean() {
      return numbers.answer();
    }

    @org.springframework.beans.factory.annotation.Autowired Numbers numbers;
  }

  @Test
  void refusesAndNamesTheMapper() throws Exception {
    try (var context =
        SpringApplication.run(
            Application.class,
            "--server.port=0",
            "--server.address=127.0.0.1",
            "--zen.error-page.enabled=true")) {
      assertThat(get(context, "/clean")).isEqualTo("42");
      assertThat(List.of(get(context, "/view"), get(context, "/json")))
          .allSatisfy(body -> assertThat(body).contains("Query refused", "Numbers.answer"));
    }
  }

  private static String get(ApplicationContext context, String path) throws Exception {
    URI uri =
        URI.create(
            "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString())
        .body();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org/thymeleaf",
        "jakarta/servlet/jsp",
        "org/hibernate",
        "org/springframework/boot/actuate",
        "io/micrometer/core"
      })
  void gainsNoFramework(String framework) {
    assertThat(ClassLoader.getSystemResource(framework)).isNull();
  }
}
