package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A view's ban reaches no other thread and no later request. */
class ViewThreadsTest {
  @AutoClose
  private static final Running shop = new Running("zen.allow=example.shop.PassingFilter");

  /** There is one worker thread, so whatever a request leaves behind meets this one. */
  @AfterEach
  void theNextControllerCanQuery() throws Exception {
    shop.clean("/page?view=menu&fetch=true");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/async", "/stream", "/events"})
  void otherThreadsInheritNoBan(String path) throws Exception {
    assertThat(shop.clean(path)).contains("2");
  }

  @Test
  void anEarlyReturnOrAnAbortLeavesNoBan() throws Exception {
    assertThat(shop.clean("/page?view=return.jsp")).isEqualTo("early");
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), shop.uri("/").getPort())) {
      socket
          .getOutputStream()
          .write("GET /page?view=menu&fetch=true&pad=9000000 HTTP/1.0\r\n\r\n".getBytes(UTF_8));
      assertThat(socket.getInputStream().read()).isEqualTo('H');
    }
  }
}
