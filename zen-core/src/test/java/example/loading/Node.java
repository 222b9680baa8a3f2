package example.loading;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;

/**
 * Lets a test reach an attribute by name, as a getter or setter would: through the proxy, and
 * through the accessor that enhancement puts in place of the field.
 */
public class Node {
  public Object get(String attribute) {
    return access("$$_hibernate_read_", attribute);
  }

  public void set(String attribute, Object value) {
    access("$$_hibernate_write_", attribute, value);
  }

  public boolean has(String attribute) {
    return field(attribute) != null;
  }

  private Object access(String prefix, String attribute, Object... value) {
    try {
      Field field = field(attribute);
      Method accessor =
          Arrays.stream(field.getDeclaringClass().getDeclaredMethods())
              .filter(method -> method.getName().equals(prefix + attribute))
              .findFirst()
              .orElse(null);
      if (accessor != null) {
        return accessor.invoke(this, value);
      }
      field.setAccessible(true);
      if (value.length > 0) {
        field.set(this, value[0]);
      }
      return field.get(this);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private Field field(String name) {
    for (Class<?> type = getClass(); type != Node.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    return null;
  }
}
