package example.loading;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.Scope;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads paths row by row, as a template does, and writes out all that it meets. */
final class Listing implements Adapter {
  /** Their mapping gives no order, so the database may choose another for each statement. */
  private static final Set<String> UNORDERED = Set.of("keywords", "loans", "translators");

  private final String template;
  private Node row;
  private String reading = "";

  private Listing(String template) {
    this.template = template;
  }

  static String of(List<Node> roots, String... paths) {
    return new Listing("").write(roots, paths);
  }

  /** The same in a ban, as a template of this name. */
  static String render(String template, List<Node> roots, String... paths) {
    Listing listing = new Listing(template);
    try (Scope ban = listing.enter()) {
      return listing.write(roots, paths);
    }
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  @Override
  public void describe(Description description) {
    description.template(
        List.of(new Description.Spot(new Position(template, 1, null), "${row." + reading + "}")),
        List.of());
    description.variables(name -> row);
  }

  private String write(List<Node> roots, String... paths) {
    StringBuilder text = new StringBuilder();
    for (Node root : roots) {
      for (String path : paths) {
        text.append(write(root, "", List.of(path.split("\\.")))).append('\n');
      }
    }
    return text.toString();
  }

  private String write(Object value, String attribute, List<String> rest) {
    reading = attribute;
    if (value instanceof Map<?, ?> map) {
      return join(
          attribute,
          map.entrySet().stream().map(e -> e.getKey() + "=" + write(e.getValue(), "", rest)));
    } else if (value instanceof Collection<?> collection) {
      return join(attribute, collection.stream().map(element -> write(element, "", rest)));
    } else if (value instanceof Node node) {
      String name = (String) node.get("name");
      if (rest.isEmpty() || !node.has(rest.get(0))) {
        return name;
      }
      row = node;
      return name + "." + write(node.get(rest.get(0)), rest.get(0), rest.subList(1, rest.size()));
    }
    return String.valueOf(value);
  }

  private static String join(String attribute, Stream<String> elements) {
    return (UNORDERED.contains(attribute) ? elements.sorted() : elements).toList().toString();
  }
}
