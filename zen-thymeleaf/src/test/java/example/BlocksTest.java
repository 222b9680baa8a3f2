package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Mode;
import io.github.zenqueries.QueriesDisabledException;
import io.github.zenqueries.Zen;
import io.github.zenqueries.thymeleaf.ZenDialect;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(booleans = {true, false})
class BlocksTest {
  private final Shop shop;

  BlocksTest(boolean cache, @TempDir Path folder) throws IOException {
    shop = new Shop(folder, cache, Mode.THROW);
    shop.write(
        "parts.html",
        "<b th:fragment='count' th:text='${db.one}'></b><i th:fragment='wrap(x)'><u th:replace='${x}'></u></i>");
    shop.write("layout.html", "<html><body><main layout:fragment='main'></main></body></html>");
  }

  /** Each template has ZEN where the attribute goes. */
  static Stream<String> templates() {
    return Stream.of(
        "html <p ZEN th:text='${db.one}'></p>",
        "html <input th:value='${db.one}' ZEN>",
        "html <p th:if='${db.one}' ZEN>1</p>",
        "html <p th:with='n=${db.one}' ZEN>[[${n}]]</p>",
        "html <p th:each='n : ${db.lazy}' ZEN>1</p>",
        "html <p th:each='n : ${ {2, 3} }' ZEN><b th:if='${n == 3}'>[[${db.one}]]</b></p>",
        "html <th:block ZEN>[(${db.one})]</th:block>",
        "html <p th:switch='${db.one}' ZEN><b th:case='1'>1</b></p>",
        "html <p th:switch='2'><b th:case='2' ZEN>[[${db.one}]]</b></p>",
        "html <p ZEN th:replace='~{parts :: count}'></p>",
        "html <p ZEN><a th:insert='~{parts :: count}'></a></p>",
        "html <p ZEN th:replace='~{parts :: wrap(~{parts :: count})}'></p>",
        "html <p ZEN><!-- [[${db.one}]] --></p>",
        "html <script ZEN th:inline='javascript'>let n = [[${db.one}]];</script>",
        "html <html layout:decorate='~{layout}' ZEN><main layout:fragment='main'>[[${db.one}]]</main></html>",
        "html <html layout:decorate='~{layout}'><body ZEN><main layout:fragment='main'>[[${db.one}]]</main></body></html>",
        "html <html layout:decorate='~{layout}'><main layout:fragment='main' ZEN>[[${db.one}]]</main></html>",
        "xml <a ZEN=''><![CDATA[ [[${db.one}]] ]]></a>",
        "txt [# ZEN][[${db.one}]][/]",
        "js /*[# ZEN]*/let n = /*[[${db.one}]]*/ 0;/*[/]*/",
        "css /*[# ZEN]*/a { order: [[${db.one}]] }/*[/]*/");
  }

  private String page(String template, String attribute) throws IOException {
    String[] parts = template.split(" ", 2);
    String name = "page" + attribute.length() + "." + parts[0];
    shop.write(
        name,
        attribute.isEmpty()
            ? parts[1].replaceAll(" ZEN(='')?", "")
            : parts[1].replace("ZEN", attribute));
    return name;
  }

  @ParameterizedTest
  @MethodSource("templates")
  void disabledRefusesAndLeavesNoBanBehind(String template) throws Exception {
    String page = page(template, "zen:disabled");
    shop.assertRefuses(page);
    shop.assertRefuses(page);
    assertThat(shop.getOne()).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void enabledLiftsABanAndLeavesNoTrace(String template) throws IOException {
    String plain = page(template, "");
    String enabled = page(template, "zen:dangerously-enabled");
    String expected = shop.render(plain);
    try (var ban = Zen.queriesDisabled()) {
      assertThat(shop.render(enabled)).contains("1").isEqualTo(expected);
      shop.assertRefuses(plain);
    }
  }

  @Test
  void aBlockEndsWithItsElementAndEnablingWins() throws IOException {
    shop.write(
        "a.html",
        "<div xmlns:zen='x'><p data-zen-disabled><b data-zen-dangerously-enabled><i zen:disabled='true'>[[${db.one}]]</i></b></p>[[${db.one}]]</div>");
    assertThat(shop.render("a")).isEqualTo("<div><p><b><i>1</i></b></p>1</div>");
    shop.write("b.html", "<p data-zen-disabled><b zen:dangerously-enabled></b>[[${db.one}]]</p>");
    shop.assertRefuses("b");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zen:disabled='false'",
        "zen:dangerously-enabled='${admin}'",
        "zen:disable",
        "zen:off",
        "data-zen-disbled",
        "data-zen-dangerous"
      })
  void aMisleadingAttributeIsAnErrorWithItsLine(String attribute) throws IOException {
    shop.write("bad.html", "<p\n\n" + attribute + "></p>");
    assertThat(catchThrowable(() -> shop.render("bad")))
        .hasStackTraceContaining("The attribute " + attribute.split("=", -1)[0])
        .hasStackTraceContaining("line 3");
  }

  @Test
  void aFailedTemplateLeavesNeitherItsBanNorItsEscapeHatch() throws Exception {
    shop.write("ban.html", "<p zen:disabled>[[${missing.x}]]</p>");
    shop.write("hatch.html", "<p zen:dangerously-enabled>[[${missing.x}]]</p>");
    shop.write("free.html", "[[${db.attempt('ban')}]] [[${db.one}]]");
    shop.write("banned.html", "<p zen:disabled>[[${db.attempt('hatch')}]] [[${db.one}]]</p>");
    for (int i = 0; i < 3; i++) {
      assertThat(shop.attempt("ban")).isEqualTo("failed");
    }
    assertThat(shop.render("free")).isEqualTo("failed 1");
    shop.assertRefuses("banned");
    assertThat(shop.attempt("hatch")).isEqualTo("failed");
    try (var ban = Zen.queriesDisabled()) {
      assertThat(shop.attempt("hatch")).isEqualTo("failed");
      assertThat(
              assertThrows(QueriesDisabledException.class, shop::getOne)
                  .getViolation()
                  .origin()
                  .position())
          .isEmpty();
    }
    assertThat(shop.getOne()).isEqualTo(1);
    assertThat(Adapter.innermost(Adapter.class)).isNull();
  }

  /**
   * The output of these depends on Thymeleaf compiling inlined expressions, which some kinds of
   * processor switch off.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<ul>[[${1}]]\n  <li th:each='n : ${ {1, 2} }'></li></ul>",
        "<p th:remove='all-but-first'>[[${1}]]<b></b>[[${2}]]</p>",
        "[[${null} ?: _]]"
      })
  void theDialectChangesNoOutput(String template) throws IOException {
    shop.write("same.html", template);
    assertThat(shop.render("same"))
        .isEqualTo(
            new org.thymeleaf.TemplateEngine()
                .process(template, new org.thymeleaf.context.Context()));
  }

  @Test
  void throttledRenderingFailsRatherThanGoUnguarded() throws IOException {
    shop.write("a.html", "<p zen:disabled></p>");
    assertThatThrownBy(
            () ->
                shop.engine
                    .processThrottled("a", new org.thymeleaf.context.Context())
                    .processAll(new StringWriter()))
        .hasStackTraceContaining("throttled");
  }

  @Test
  void theApplicationsOwnAttributesAreLeftAlone() throws IOException {
    String page =
        "<button disabled data-zen-mode='calm' data-other-disabled>[[${db.one}]]</button>";
    shop.write("own.html", page);
    assertThat(shop.render("own")).isEqualTo(page.replace("[[${db.one}]]", "1"));
  }

  @Test
  void theDialectMayBeAddedAgainUnderAnyPrefix() throws IOException {
    shop.engine.addDialect(new ZenDialect());
    shop.engine.addDialect("q", new ZenDialect());
    shop.write("a.html", "<p zen:disabled><b q:dangerously-enabled>[[${db.one}]]</b></p>");
    assertThat(shop.render("a")).isEqualTo("<p><b>1</b></p>");
    shop.write("b.html", "<p q:disabled>[[${db.one}]]</p>");
    shop.assertRefuses("b");
  }
}
