package example.blog;

import java.util.Set;
import org.springframework.boot.jackson.autoconfigure.JsonMapperBuilderCustomizer;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;

/** Has Jackson write each entity's name, and only the associations on some JSON paths. */
@Component
public class BodyShape extends SimpleBeanPropertyFilter implements JsonMapperBuilderCustomizer {
  static final String FILTER = "shape";
  private static final long serialVersionUID = 1L;

  private volatile Set<String> paths = Set.of();

  /** The paths start at the outermost entity, and have every step, as in "a" and "a.b". */
  public void set(Set<String> paths) {
    this.paths = paths;
  }

  @Override
  public void customize(JsonMapper.Builder builder) {
    builder.filterProvider(new SimpleFilterProvider().addFilter(FILTER, this));
  }

  @Override
  public void serializeAsProperty(
      Object entity, JsonGenerator json, SerializationContext context, PropertyWriter property)
      throws Exception {
    String path = property.getName();
    for (TokenStreamContext at = json.streamWriteContext().getParent();
        at != null;
        at = at.getParent()) {
      if (at.inObject() && at.currentValue() instanceof Named) {
        path = at.currentName() + "." + path;
      }
    }
    if (property.getName().equals("name") || paths.contains(path)) {
      property.serializeAsProperty(entity, json, context);
    }
  }
}
