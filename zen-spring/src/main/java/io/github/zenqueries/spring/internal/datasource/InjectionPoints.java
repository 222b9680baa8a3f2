package io.github.zenqueries.spring.internal.datasource;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells whether replacing a bean by a proxy of its interfaces would break another bean. */
final class InjectionPoints {
  private InjectionPoints() {}

  static boolean needClassOf(Object bean, ConfigurableListableBeanFactory beans) {
    Predicate<Class<?>> lost =
        type -> !type.isInterface() && type != Object.class && type.isInstance(bean);
    for (String name : beans.getBeanDefinitionNames()) {
      Method factory =
          beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition root
              ? root.getResolvedFactoryMethod()
              : null;
      Class<?> type = beans.getType(name, false);
      if (factory != null
          && (takes(factory, lost) || (lost.test(factory.getReturnType()) && isCalled(factory)))) {
        return true;
      }
      if (type != null && !type.isInstance(bean) && injects(type, factory == null, lost)) {
        return true;
      }
    }
    return false;
  }

  private static boolean injects(Class<?> type, boolean byConstructor, Predicate<Class<?>> lost) {
    try {
      List<Field> fields = new ArrayList<>();
      ReflectionUtils.doWithFields(
          type,
          fields::add,
          field ->
              field.getAnnotations().length > 0 && mentions(ResolvableType.forField(field), lost));
      return !fields.isEmpty()
          || (byConstructor
              && Stream.of(type.getDeclaredConstructors())
                  .anyMatch(constructor -> takes(constructor, lost)))
          || Stream.of(ReflectionUtils.getAllDeclaredMethods(type))
              .anyMatch(method -> method.getAnnotations().length > 0 && takes(method, lost));
    } catch (IllegalStateException | LinkageError optionalClassIsAbsent) {
      return false;
    }
  }

  private static boolean takes(Executable executable, Predicate<Class<?>> lost) {
    return Stream.of(executable.getGenericParameterTypes())
        .anyMatch(type -> mentions(ResolvableType.forType(type), lost));
  }

  /** Also sees the class in a provider, an optional or a collection. */
  private static boolean mentions(ResolvableType type, Predicate<Class<?>> lost) {
    return lost.test(type.toClass())
        || Stream.of(type.getGenerics()).anyMatch(argument -> lost.test(argument.toClass()));
  }

  /** Whether another method of a configuration class calls this bean method. */
  private static boolean isCalled(Method factory) {
    boolean[] called = {false};
    MethodVisitor calls =
        new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
          @Override
          public void visitMethodInsn(
              int opcode, String owner, String name, String descriptor, boolean onInterface) {
            called[0] |=
                name.equals(factory.getName())
                    && descriptor.equals(Type.getMethodDescriptor(factory));
          }
        };
    Class<?> configuration = factory.getDeclaringClass();
    try (InputStream in =
        configuration.getResourceAsStream(ClassUtils.getClassFileName(configuration))) {
      new ClassReader(in)
          .accept(
              new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                @Override
                public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    String signature,
                    String[] exceptions) {
                  return calls;
                }
              },
              ClassReader.SKIP_DEBUG);
      return called[0];
    } catch (IOException | IllegalArgumentException unreadable) {
      return true;
    }
  }
}
