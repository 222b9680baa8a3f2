package io.github.zenqueries.compatibility;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.AfterEach;

class JettyTest extends Deployment {
  private final Server jetty =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

  @AfterEach
  void stop() throws Exception {
    jetty.stop();
  }

  @Override
  void deploy(String name) throws Exception {
    jetty.setHandler(new WebAppContext(war(name), "/" + name));
    jetty.start();
  }

  @Override
  int port() {
    return jetty.getURI().getPort();
  }
}
