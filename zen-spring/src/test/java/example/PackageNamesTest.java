package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.zenqueries.spring.ZenAutoConfiguration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.samples.SampleController;

class PackageNamesTest {
  @ParameterizedTest
  @ValueSource(strings = {"/annotated", "/sample"})
  void anApplicationInOneOfSpringsPackagesIsGuarded(String path) {
    try (var mvc =
        new PlainMvc(
            context ->
                context.registerBean(
                    SampleController.class, () -> new SampleController(PlainMvc::query)),
            ExplicitSetUpTest.Pages.class,
            ZenAutoConfiguration.class)) {
      assertThat(mvc.refused(path).sql()).isEqualTo("select 1");
    }
  }
}
