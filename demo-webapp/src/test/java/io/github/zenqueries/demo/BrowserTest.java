package io.github.zenqueries.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;

/**
 * Opens the error page in the Chromium that ZEN_CHROMIUM names, and leaves screenshots in target.
 */
@SpringBootTest(webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT)
@EnabledIfEnvironmentVariable(named = "ZEN_CHROMIUM", matches = ".+")
class BrowserTest {
  private static final int HIGHLIGHT = 0xff7d211b;
  private static final int FIX = 0xffe2f1e2;

  @LocalServerPort int port;
  @TempDir Path profile;

  @ParameterizedTest
  @CsvSource({
    "thymeleaf,&lt;span th:each=\"topping : ${pizza.toppings}\"",
    "jsp,&lt;c:forEach var=\"topping\""
  })
  void showsTheSourceAsTextWithOneLineHighlighted(String engine, String source) throws Exception {
    Path screenshot = Path.of("target", "error-page-" + engine + ".png").toAbsolutePath();
    String dom = open("/" + engine + "/refused", 1000, screenshot);
    assertThat(dom)
        .containsPattern("aria-current=\"true\"> *" + Pattern.quote(source))
        .contains("lazy load of Pizza.toppings");
    assertThat(dom).doesNotContain("<ul>");
    BufferedImage image = ImageIO.read(screenshot.toFile());
    long highlightedRows =
        IntStream.range(0, image.getHeight())
            .filter(y -> image.getRGB(image.getWidth() - 45, y) == HIGHLIGHT)
            .count();
    assertThat(highlightedRows).isBetween(15L, 50L);
  }

  /** The colours come from the stylesheet, so the page's own policy has let it load. */
  @ParameterizedTest
  @ValueSource(ints = {1000, 500})
  void theLineToPasteComesBeforeTheViolations(int width) throws Exception {
    Path screenshot = Path.of("target", "explained-" + width + ".png").toAbsolutePath();
    assertThat(open("/orders/explained", width, screenshot)).contains("<pre>@Prefetch({");
    BufferedImage image = ImageIO.read(screenshot.toFile());
    assertThat(IntStream.range(0, image.getHeight()).mapToObj(y -> image.getRGB(width - 40, y)))
        .containsSubsequence(FIX, HIGHLIGHT);
  }

  private String open(String path, int width, Path screenshot) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv("ZEN_CHROMIUM"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile,
                "--window-size=" + width + ",780",
                "--screenshot=" + screenshot,
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium refuses to start as root otherwise
    }
    command.add("http://127.0.0.1:" + port + path);
    Path dom = profile.resolve("dom.html");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      browser.destroyForcibly();
    }
    return Files.readString(dom);
  }
}
