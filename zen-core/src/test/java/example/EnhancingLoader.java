package example;

import java.io.IOException;
import java.io.InputStream;
import org.hibernate.bytecode.enhance.spi.DefaultEnhancementContext;
import org.hibernate.bytecode.enhance.spi.Enhancer;
import org.hibernate.bytecode.enhance.spi.UnloadedField;
import org.hibernate.bytecode.internal.BytecodeProviderInitiator;

/** Loads a class and its nested classes anew, enhanced as Hibernate's build plugins would do it. */
public final class EnhancingLoader extends ClassLoader {
  private final Class<?> outer;
  private final Enhancer enhancer =
      BytecodeProviderInitiator.buildDefaultBytecodeProvider()
          .getEnhancer(
              new DefaultEnhancementContext() {
                @Override
                public boolean doBiDirectionalAssociationManagement(UnloadedField field) {
                  return false;
                }
              });

  public EnhancingLoader(Class<?> outer) {
    super(outer.getClassLoader());
    this.outer = outer;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (!name.startsWith(outer.getName())) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] compiled = file.readAllBytes();
      byte[] enhanced = name.endsWith("Id") ? null : enhancer.enhance(name, compiled);
      byte[] bytes = enhanced == null ? compiled : enhanced;
      return defineClass(name, bytes, 0, bytes.length, outer.getProtectionDomain());
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
