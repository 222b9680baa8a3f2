package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.Mode;
import io.github.zenqueries.Origin;
import io.github.zenqueries.Violation;
import io.github.zenqueries.Zen;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in log mode, so no position can come from an exception. */
class PositionsTest {
  private final Shop shop;

  PositionsTest(@TempDir Path folder) {
    shop = new Shop(folder, true, Mode.LOG);
  }

  private List<String> positions(String page) throws IOException {
    shop.write("menu.html", page);
    Zen.runWithQueriesDisabled(() -> shop.render("menu"));
    return shop.violations.stream()
        .map(Violation::origin)
        .map(
            origin ->
                origin.position().orElseThrow()
                    + " "
                    + origin.expression().orElse("-")
                    + " "
                    + origin.includedFrom())
        .toList();
  }

  @Test
  void attributesAndInlinedExpressions() throws IOException {
    assertThat(
            positions(
                """
        <p th:if="${true}"
           th:text="${db.one}"></p>
        <p th:title="${1}" th:each="n : ${db.lazy}">text
          [[${db.one + 1}]]</p>
        <!-- old
          [[${db.one + 2}]] -->
        <script th:inline="javascript">
          let n = [[${db.one + 3}]];
        </script>
        """))
        .containsExactly(
            "menu.html:2 ${db.one} []",
            "menu.html:3 n : ${db.lazy} []",
            "menu.html:4 ${db.one + 1} []",
            "menu.html:6 ${db.one + 2} []",
            "menu.html:8 ${db.one + 3} []");
    Origin origin = shop.violations.get(0).origin();
    assertThat(origin.cause()).startsWith("query by example.Shop.getOne(Shop.java:");
    assertThat(origin.position().orElseThrow().source().orElseThrow()).startsWith("<p th:if");
  }

  @Test
  void parserLevelCommentsKeepTheirLines() throws IOException {
    assertThat(
            positions(
                """
      <!--/*
        A licence.
      */-->
      <p th:text="${db.one}"></p> <!--/* and
        a note */-->
      <!--/*/ <th:block>
      /*/-->[[${db.one}]]<!--/*/ </th:block> /*/-->
      """))
        .containsExactly("menu.html:4 ${db.one} []", "menu.html:7 ${db.one} []");
  }

  @Test
  void fragmentsNameWhatIncludesThem() throws IOException {
    shop.write(
        "parts.html",
        """
        <div th:fragment="card">
          <p th:replace="~{:: price}"></p>
        </div>
        <b th:fragment="price" th:text="${db.one}"></b>
        """);
    assertThat(positions("<div>\n<p th:insert='~{parts :: card}'></p></div>"))
        .containsExactly("parts.html:4 ${db.one} [parts.html:2, menu.html:2]");
  }

  @Test
  void layoutsIncludeTheirContent() throws IOException {
    shop.write(
        "layout.html",
        """
        <html><body>
          <h1 th:text="${db.one + 1}"></h1>
          <main layout:fragment="main"></main>
        </body></html>
        """);
    assertThat(
            positions(
                """
        <html layout:decorate="~{layout}"><body>

        <main layout:fragment="main"
              th:title="${db.one + 2}">
          <p th:text="${db.one + 3}"></p>
        </main></body></html>
        """))
        .containsExactly(
            "layout.html:2 ${db.one + 1} []",
            "menu.html:4 ${db.one + 2} [layout.html:3]",
            "menu.html:5 ${db.one + 3} [layout.html:3]");
  }
}
