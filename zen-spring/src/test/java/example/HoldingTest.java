package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import example.shop.Pizza;
import example.shop.Pizzas;
import io.github.zenqueries.Violation;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.http.HttpResponse;
import java.util.List;
import org.apache.catalina.Context;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.View;

/** Explain mode holds a response back, with the error page off. */
class HoldingTest {
  private static final int LIMIT = 16 << 20;

  @AutoClose
  private static final Running shop =
      new Running(
          Views.class, "zen.mode=explain", "zen.log-paths=/log/**", "zen.throw-paths=/throw/**");

  @AutoClose private static final Running plain = Running.withoutTheLibrary(Views.class);

  @Controller
  static class Views {
    @Autowired Pizzas pizzas;

    @GetMapping("/{mode}/sent")
    View sent() {
      return (model, request, response) -> {
        response.flushBuffer();
        ServletResponse real = response;
        while (real instanceof ServletResponseWrapper wrapper) {
          real = wrapper.getResponse();
        }
        response.getWriter().print(real.isCommitted());
      };
    }

    @GetMapping("/does/{what}")
    View does(@PathVariable String what, int pad) {
      return (model, request, response) -> {
        if (what.equals("print")) {
          response.setContentType("text/plain;charset=UTF-8");
          response.getOutputStream().print("ž".repeat(pad));
          return;
        }
        PrintWriter out = response.getWriter();
        out.print("x".repeat(pad));
        switch (what) {
          case "flush" -> out.flush();
          case "close" -> out.close();
          case "resetBuffer" -> response.resetBuffer();
          case "sendError" -> response.sendError(404);
          case "include" ->
              request.getRequestDispatcher("/WEB-INF/header.jsp").include(request, response);
          case "forward" ->
              request.getRequestDispatcher("/WEB-INF/header.jsp").forward(request, response);
          default -> {}
        }
        out.print("end");
      };
    }

    /** As Spring's views for PDF and Excel do. */
    @GetMapping("/document")
    View document() {
      List<Pizza> menu = pizzas.findAll();
      return (model, request, response) -> {
        byte[] bytes = List.copyOf(menu.get(0).getToppings()).toString().getBytes(UTF_8);
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
        response.getOutputStream().close();
      };
    }

    @GetMapping("/huge/{load}")
    View huge(@PathVariable String load) {
      List<String> toppings = pizzas.findAll().get(0).getToppings();
      return (model, request, response) -> {
        PrintWriter out = response.getWriter();
        out.print(load.equals("before") ? toppings.size() : 1);
        out.print("x".repeat(LIMIT));
        out.print(load.equals("after") ? toppings.size() : 1);
        out.close();
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "/page?view=menu&pad=500000,4",
    "/page?view=menu.jsp,1",
    "/page?view=menu.jsp&pad=500000,1",
    "/page?view=menu-ftl&pad=500000,2",
    "/forward?to=/page%3Fview=menu%26pad=500000,4",
    "/forward?to=/page%3Fview=menu.jsp%26pad=500000,1",
    "/forward?to=/api/pizzas%3Fpad=500000,4",
    "/fragments,4",
    "/document,1",
    "/api/pizzas?pad=500000,4",
    "/huge/before,1"
  })
  void lazyLoadsRunAndTheWholeResponseIsRefused(String path, int loads) throws Exception {
    HttpResponse<String> response = shop.get(path);
    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(Running.json(response.body()).get("status").asInt()).isEqualTo(500);
    assertThat(response.body()).doesNotContain("select ", "xxx");
    assertThat(shop.violations)
        .hasSize(loads)
        .allMatch(violation -> violation.outcome() == Violation.Outcome.REFUSED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/page?fetch=true&view=menu&",
        "/page?fetch=true&view=menu.jsp&",
        "/page?fetch=true&view=menu-ftl&",
        "/api/pizzas?fetch=true&",
        "/does/nothing?",
        "/does/flush?",
        "/does/close?",
        "/does/print?",
        "/does/include?"
      })
  void aCleanResponseIsTheSameAtAnySize(String path) throws Exception {
    for (int pad : new int[] {0, 100, 8_100, 8_189, 8_190, 8_192, 8_193, 16_384, 16_385, 100_000}) {
      shop.assertSameAs(plain, path + "pad=" + pad, "*/*");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/does/resetBuffer?pad=10",
        "/does/forward?pad=10",
        "/forward?to=/page%3Fview=menu.jsp%26fetch=true",
        "/forward?to=/async",
        "/forward?to=/events",
        "/api/download",
        "/async",
        "/stream",
        "/events",
        "/redirect"
      })
  void soAreOtherWaysToAnswer(String path) throws Exception {
    shop.assertSameAs(plain, path, "*/*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/page?view=menu&", "/page?view=menu.jsp&", "/api/pizzas?"})
  void headIsAnsweredAsGetIs(String path) throws Exception {
    assertThat(shop.send("HEAD", path + "pad=100000", "*/*").statusCode()).isEqualTo(500);
    assertThat(shop.send("HEAD", path + "fetch=true", "*/*").headers().allValues("Content-Length"))
        .isEqualTo(
            plain.send("HEAD", path + "fetch=true", "*/*").headers().allValues("Content-Length"));
  }

  /** As Tomcat 10 and other containers do. */
  static class ClosingAfterAForward implements TomcatContextCustomizer {
    @Override
    public void customize(Context context) {
      context.setSuspendWrappedResponseAfterForward(false);
    }
  }

  @Test
  void aJspIsHeldWhereAForwardClosesTheResponse() throws Exception {
    try (Running closing = new Running(ClosingAfterAForward.class, "zen.mode=explain");
        Running without = Running.withoutTheLibrary(ClosingAfterAForward.class)) {
      for (String path : List.of("/page?view=menu.jsp", "/page?view=menu.jsp&pad=100000")) {
        closing.assertSameAs(without, path + "&fetch=true", "*/*");
        closing.refused(path);
      }
    }
  }

  @Test
  void aTemplatesOwnBlockIsRefusedWhereViewsAreNotGuarded() throws Exception {
    try (Running blocks =
        new Running("zen.mode=explain", "zen.views.enabled=false", "zen.error-page.enabled=true")) {
      for (String view : List.of("block", "block.jsp")) {
        HttpResponse<String> response = blocks.get("/page?view=" + view);
        assertThat(response.statusCode()).as(view).isEqualTo(500);
        assertThat(response.body()).as(view).contains("\"statements\":1,");
        blocks.clean("/page?fetch=true&view=" + view);
      }
    }
  }

  @Test
  void aViewCanStillSendAnError() throws Exception {
    assertThat(shop.get("/does/sendError?pad=10").statusCode()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({"explain,false", "log,true", "throw,true"})
  void otherModesHoldNothing(String mode, String committed) throws Exception {
    assertThat(shop.clean("/" + mode + "/sent")).isEqualTo(committed);
  }

  @Test
  void pastTheLimitACleanResponseIsSentWhole() throws Exception {
    try (LogLines log = new LogLines()) {
      assertThat(shop.clean("/huge/never").length()).isEqualTo(LIMIT + 2);
      assertThat(log.warnings()).singleElement().asString().contains("16 MiB");
    }
  }

  @Test
  void pastTheLimitAFirstViolationCutsTheConnection() {
    try (LogLines log = new LogLines()) {
      assertThatThrownBy(() -> shop.get("/huge/after")).isInstanceOf(IOException.class);
      assertThat(log.warnings()).anyMatch(line -> line.startsWith("Refused after 1 banned"));
    }
  }
}
