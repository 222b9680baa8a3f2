package example;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** FreeMarker logs every exception that passes through a template, so none may in explain mode. */
class FreeMarkerExplainTest {
  @ParameterizedTest
  @ValueSource(strings = {"rethrow", "debug"})
  void aRequestIsOneEntryInTheLog(String handler) throws Exception {
    Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    ListAppender<ILoggingEvent> log = new ListAppender<>();
    try (Running shop =
        new Running(
            Engines.class,
            "zen.mode=explain",
            "zen.error-page.enabled=true",
            "spring.freemarker.settings.template_exception_handler=" + handler)) {
      shop.clean("/page?view=menu-ftl&fetch=true");
      log.start();
      root.addAppender(log);
      assertThat(shop.send("GET", "/engines?view=lines/everything-ftl", "text/html").statusCode())
          .isEqualTo(500);
      assertThat(log.list)
          .singleElement()
          .extracting(ILoggingEvent::getFormattedMessage)
          .asString()
          .contains(
              "lines/layout.ftlh:2", "lines/everything-ftl.ftlh:4", "lines/everything-ftl.ftlh:5");
    } finally {
      root.detachAppender(log);
    }
  }
}
