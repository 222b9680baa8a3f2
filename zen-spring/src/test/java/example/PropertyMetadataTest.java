package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.spring.internal.properties.ZenProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PropertyMetadataTest {
  private static final Path METADATA =
      Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");

  @Test
  void idesAreToldOfEachPropertyAndOfEachSwitchsDefault() throws IOException {
    JsonNode described = new JsonMapper().readTree(Files.readString(METADATA)).get("properties");
    List<String> declared =
        Stream.of(ZenProperty.values()).map(PropertyMetadataTest::line).toList();

    assertThat(described.valueStream().map(PropertyMetadataTest::line))
        .containsExactlyInAnyOrderElementsOf(declared);
  }

  private static String line(ZenProperty property) {
    return property.key() + (property.isSwitch() ? "=" + property.isOnByDefault() : "");
  }

  private static String line(JsonNode property) {
    boolean isSwitch = property.get("type").asString().equals(Boolean.class.getName());
    return property.get("name").asString() + (isSwitch ? "=" + property.get("defaultValue") : "");
  }
}
