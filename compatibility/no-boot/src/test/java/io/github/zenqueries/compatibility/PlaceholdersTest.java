package io.github.zenqueries.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.zenqueries.Mode;
import io.github.zenqueries.ZenPolicy;
import io.github.zenqueries.spring.ZenQueriesConfigurer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Properties in the files of property placeholders, which may refer to other properties. */
class PlaceholdersTest {
  private static Mode modeOfOldPages(Map<String, Object> environment, String... files) {
    try (var context = new GenericApplicationContext()) {
      context
          .getEnvironment()
          .getPropertySources()
          .addFirst(new MapPropertySource("test", environment));
      for (int i = 0; i < files.length; i++) {
        var placeholders = new PropertySourcesPlaceholderConfigurer();
        placeholders.setLocation(new ByteArrayResource(files[i].getBytes(StandardCharsets.UTF_8)));
        placeholders.setIgnoreUnresolvablePlaceholders(i < files.length - 1);
        context.registerBean(
            "file" + i, PropertySourcesPlaceholderConfigurer.class, () -> placeholders);
      }
      context.registerBean(ZenQueriesConfigurer.class);
      context.refresh();
      return context.getBean(ZenPolicy.class).mode("/old/page");
    }
  }

  @Test
  void aValueRefersToItsOwnFile() {
    assertThat(modeOfOldPages(Map.of(), "zen.mode=${stage.mode}\nstage.mode=log"))
        .isEqualTo(Mode.LOG);
    assertThat(modeOfOldPages(Map.of(), "zen.log-paths[0]=${old}/**\nold=/${name}\nname=old"))
        .isEqualTo(Mode.LOG);
  }

  @Test
  void aDefaultYieldsToTheFile() {
    assertThat(modeOfOldPages(Map.of(), "zen.mode=${stage.mode:throw}\nstage.mode=log"))
        .isEqualTo(Mode.LOG);
  }

  @Test
  void aValueRefersToAnotherFileOrToTheEnvironment() {
    assertThat(modeOfOldPages(Map.of(), "zen.mode=${stage.mode}", "stage.mode=log"))
        .isEqualTo(Mode.LOG);
    assertThat(modeOfOldPages(Map.of("stage.mode", "log"), "zen.mode=${stage.mode}"))
        .isEqualTo(Mode.LOG);
  }

  @Test
  void aMissingOneIsNamedUnlessTheEnvironmentOverridesTheValue() {
    assertThatThrownBy(() -> modeOfOldPages(Map.of(), "zen.mode=${stage.mode}"))
        .hasStackTraceContaining("zen.mode")
        .hasStackTraceContaining("stage.mode");
    assertThat(modeOfOldPages(Map.of("zen.mode", "log"), "zen.mode=${stage.mode}"))
        .isEqualTo(Mode.LOG);
  }
}
