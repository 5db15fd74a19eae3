package dev.ivory.processor.internal.hosts;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import javax.annotation.processing.ProcessingEnvironment;
import org.jspecify.annotations.Nullable;

/** Finds javac's own environment inside the wrappers that Gradle and IntelliJ put around it. */
final class JavacEnvironment {
  private static final int DEEPEST = 4;

  private JavacEnvironment() {}

  /** Null for another compiler, and for a wrapper that does not hold it in a field. */
  static @Nullable ProcessingEnvironment javac(ProcessingEnvironment environment) {
    try {
      return search(environment, DEEPEST);
    } catch (LinkageError noJavac) {
      return null;
    }
  }

  private static @Nullable ProcessingEnvironment search(
      ProcessingEnvironment environment, int depth) {
    try {
      Trees.instance(environment);
      return environment;
    } catch (IllegalArgumentException wrapped) {
      Object holder =
          Proxy.isProxyClass(environment.getClass())
              ? Proxy.getInvocationHandler(environment)
              : environment;
      return depth == 0 ? null : inFields(holder, depth - 1);
    }
  }

  private static @Nullable ProcessingEnvironment inFields(Object holder, int depth) {
    for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (!Modifier.isStatic(field.getModifiers())
              && field.trySetAccessible()
              && field.get(holder) instanceof ProcessingEnvironment inner) {
            ProcessingEnvironment found = search(inner, depth);
            if (found != null) {
              return found;
            }
          }
        } catch (IllegalAccessException closed) {
          // Another field may hold it.
        }
      }
    }
    return null;
  }
}
