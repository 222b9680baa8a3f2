package io.github.zenqueries.spring.internal.controller;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;
import org.springframework.util.ConcurrentReferenceHashMap;

/** The text constants in a method's own code, and the names of the methods that it calls. */
record MethodCode(Set<String> literals, Set<String> calls) {
  private static final Map<Method, MethodCode> READ = new ConcurrentReferenceHashMap<>();

  /** Both are empty if the class file cannot be read. */
  static MethodCode of(Method method) {
    return READ.computeIfAbsent(method, MethodCode::read);
  }

  private static MethodCode read(Method method) {
    MethodCode code = new MethodCode(new LinkedHashSet<>(), new HashSet<>());
    Class<?> type = method.getDeclaringClass();
    try (InputStream file = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
      if (file != null) {
        new ClassReader(file).accept(code.readerOf(method), ClassReader.SKIP_DEBUG);
      }
      return code;
    } catch (IOException | IllegalArgumentException unreadable) {
      return new MethodCode(Set.of(), Set.of());
    }
  }

  private ClassVisitor readerOf(Method method) {
    MethodVisitor collector =
        new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
          @Override
          public void visitLdcInsn(Object constant) {
            if (constant instanceof String text) {
              literals.add(text);
            }
          }

          @Override
          public void visitMethodInsn(
              int opcode, String owner, String name, String descriptor, boolean isInterface) {
            calls.add(name);
          }
        };
    return new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
      @Override
      public @Nullable MethodVisitor visitMethod(
          int access, String name, String descriptor, String signature, String[] exceptions) {
        return name.equals(method.getName()) && descriptor.equals(Type.getMethodDescriptor(method))
            ? collector
            : null;
      }
    };
  }
}
