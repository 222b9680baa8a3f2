package example.probe;

import java.lang.reflect.Proxy;
import org.springframework.util.ClassUtils;

/** Names classes in a way that is the same in every run. */
public final class Types {
  private Types() {}

  /** A generated subclass counts as the class that it extends, since it can be cast to that. */
  public static String nameOf(Object object) {
    Class<?> type = ClassUtils.getUserClass(object);
    if (Proxy.isProxyClass(type)) {
      return "a proxy of " + type.getInterfaces()[0].getName();
    }
    return type.getName().replaceAll("\\$\\$Lambda.*", "'s lambda");
  }
}
