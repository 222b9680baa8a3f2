package example.causes;

import io.github.zenqueries.Adapter;
import io.github.zenqueries.Block;
import io.github.zenqueries.Description;
import io.github.zenqueries.Position;
import io.github.zenqueries.Scope;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/** Reads getters by reflection as an engine does, so that no frame of a test is inside the ban. */
public record Template(String name, String path) implements Adapter {
  public Object render(Object model) throws Exception {
    try (Scope scope = enter()) {
      Object value = model;
      for (String getter : path.split("\\.", -1)) {
        Method method = value.getClass().getMethod(getter);
        method.setAccessible(true);
        value = method.invoke(value);
      }
      return value;
    } catch (InvocationTargetException e) {
      throw (Exception) e.getCause();
    }
  }

  @Override
  public Block block() {
    return Block.DISABLED;
  }

  @Override
  public Class<?> frame() {
    return Template.class;
  }

  @Override
  public void describe(Description description) {
    description.template(
        List.of(new Description.Spot(new Position(name, 1, null), path)), List.of());
  }
}
