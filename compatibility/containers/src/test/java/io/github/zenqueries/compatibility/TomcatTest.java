package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.runtime.ObjectMethods;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.List;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tomcat with one worker thread, which outlives each deployment. */
class TomcatTest extends Deployment {
  private final Tomcat tomcat = new Tomcat();

  @BeforeEach
  void start(@TempDir Path base) throws Exception {
    // H2 makes its shutdown thread on first use, and that thread would keep the application's class
    // loader.
    DriverManager.getConnection("jdbc:h2:mem:").close();
    Files.createDirectory(base.resolve("webapps"));
    tomcat.setBaseDir(base.toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxThreads", "1");
    tomcat.getHost();
    tomcat.start();
  }

  @AfterEach
  void stop() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }

  @Override
  void deploy(String name) {
    tomcat.addWebapp("/" + name, war(name));
  }

  @Override
  int port() {
    return tomcat.getConnector().getLocalPort();
  }

  @Test
  void redeployingLeavesNoClassLoaderBehind() throws Throwable {
    for (int i = 0; i < 2; i++) {
      // In this order, because Jasper's compiler keeps a stack trace from its first use.
      servletsWithoutSpring();
      assertThat(isCollectedAfterUndeploying("servlet")).isTrue();
      springMvcWithXml();
      assertThat(isCollectedAfterUndeploying("spring-xml")).isTrue();
    }
  }

  @Test
  void aScopeLeftOpenWouldShow() throws Throwable {
    deploy("servlet");
    assertThat(get("/servlet/leak.jsp").statusCode()).isEqualTo(200);
    assertThat(isCollectedAfterUndeploying("servlet")).isFalse();
  }

  private record Filler(String text) {}

  /**
   * JDK 17 remembers a component type of the record that it linked last, which may be one of
   * Spring's.
   */
  private static void linkARecord() throws Throwable {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    for (String method : List.of("equals", "hashCode", "toString")) {
      ObjectMethods.bootstrap(
          lookup,
          method,
          MethodHandle.class,
          Filler.class,
          "text",
          lookup.findVirtual(Filler.class, "text", MethodType.methodType(String.class)));
    }
  }

  private boolean isCollectedAfterUndeploying(String name) throws Throwable {
    linkARecord();
    WeakReference<ClassLoader> loader =
        new WeakReference<>(
            ((Context) tomcat.getHost().findChild("/" + name)).getLoader().getClassLoader());
    tomcat.getHost().removeChild(tomcat.getHost().findChild("/" + name));
    for (int i = 0; i < 20 && loader.get() != null; i++) {
      System.gc();
      Thread.sleep(100);
    }
    return loader.get() == null;
  }
}
