package io.github.zenqueries.spring.internal.datasource;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/**
 * A cast, class literal or call in a class's bytecode.
 *
 * @param method the name of the method that holds it
 * @param signature that method's parameter and return types
 * @param type the name of the class that is used
 * @param called the name of the method that is called on that class; null unless this is a call
 */
record TypeUse(String method, Type signature, String type, @Nullable String called) {
  /** Empty if the class file cannot be read, as that of a generated class. */
  static List<TypeUse> in(Class<?> user) {
    List<TypeUse> uses = new ArrayList<>();
    try (InputStream in = user.getResourceAsStream(ClassUtils.getClassFileName(user))) {
      new ClassReader(in)
          .accept(
              new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                @Override
                public MethodVisitor visitMethod(
                    int access, String name, String descriptor, String generic, String[] thrown) {
                  return collector(name, Type.getMethodType(descriptor), uses);
                }
              },
              ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return uses;
    } catch (IOException | IllegalArgumentException unreadable) {
      return List.of();
    }
  }

  private static MethodVisitor collector(String method, Type signature, List<TypeUse> uses) {
    return new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
      @Override
      public void visitTypeInsn(int opcode, String type) {
        if (opcode == Opcodes.CHECKCAST) {
          add(Type.getObjectType(type), null);
        }
      }

      @Override
      public void visitLdcInsn(Object constant) {
        if (constant instanceof Type type && type.getSort() == Type.OBJECT) {
          add(type, null);
        }
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String name, String descriptor, boolean onInterface) {
        add(Type.getObjectType(owner), name);
      }

      private void add(Type type, @Nullable String called) {
        uses.add(new TypeUse(method, signature, type.getClassName(), called));
      }
    };
  }
}
