package example.probe;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** The beans and meters of an application, but for the library's own. */
final class Inventory {
  private Inventory() {}

  /**
   * Each bean's type, and the first bean that is the same object. Makes the lazy ones.
   *
   * @param proxiedAs the interface by which to name a pool whose class no proxy can extend, or ""
   */
  static List<String> beans(ConfigurableListableBeanFactory beans, String proxiedAs) {
    List<String> lines = new ArrayList<>();
    IdentityHashMap<Object, String> firstNames = new IdentityHashMap<>();
    for (String name : new TreeSet<>(List.of(beans.getBeanDefinitionNames()))) {
      if (beans.isSingleton(name) && !isTheLibrarys(beans.getMergedBeanDefinition(name), name)) {
        Object bean = beans.getBean(name);
        String first = firstNames.computeIfAbsent(bean, unused -> name);
        boolean proxied =
            Stream.of(bean.getClass().getInterfaces())
                .anyMatch(each -> each.getName().equals(proxiedAs));
        String type = proxied ? proxiedAs : Types.nameOf(bean);
        lines.add("bean " + name + ": " + (first.equals(name) ? type : "is " + first));
      }
    }
    return lines;
  }

  private static boolean isTheLibrarys(BeanDefinition definition, String name) {
    return name.matches("zen[A-Z].*")
        || Stream.of(name, definition.getBeanClassName(), definition.getFactoryBeanName())
            .anyMatch(origin -> origin != null && origin.startsWith("io.github.zenqueries."));
  }

  /** The meters' names, and for the pools' gauges their tags and the connections now borrowed. */
  static List<String> meters(MeterRegistry registry) {
    return registry.getMeters().stream()
        .map(
            meter -> {
              String name = meter.getId().getName();
              return name.endsWith("connections.active") && meter instanceof Gauge gauge
                  ? name + meter.getId().getTags() + " = " + gauge.value()
                  : name;
            })
        .filter(name -> !name.startsWith("zen.") && !name.startsWith("jvm.gc."))
        .map(name -> "meter " + name)
        .distinct()
        .sorted()
        .toList();
  }
}
