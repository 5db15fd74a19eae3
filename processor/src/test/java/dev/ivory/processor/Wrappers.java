package dev.ivory.processor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;

/** Processors as build tools wrap them. */
public final class Wrappers {
  private static final String GRADLE = "org.gradle.api.internal.tasks.compile.";
  private static final ClassLoader GRADLE_CLASSES = gradleClasses();

  private Wrappers() {}

  private static ClassLoader gradleClasses() {
    try {
      return new URLClassLoader(
          new URL[] {Path.of("target/tools/gradle-api.jar").toUri().toURL()},
          ClassLoader.getPlatformClassLoader());
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** Inside Gradle's own classes for a processor that registers as dynamic. */
  public static Processor gradle(Processor processor) {
    try {
      Class<?> all =
          GRADLE_CLASSES.loadClass(GRADLE + "incremental.processing.AnnotationProcessingResult");
      Class<?> one =
          GRADLE_CLASSES.loadClass(GRADLE + "incremental.processing.AnnotationProcessorResult");
      Object result =
          one.getConstructor(all, String.class)
              .newInstance(all.getConstructor().newInstance(), "Ivory");
      Object dynamic =
          GRADLE_CLASSES
              .loadClass(GRADLE + "processing.DynamicProcessor")
              .getConstructor(Processor.class, one)
              .newInstance(processor, result);
      return (Processor) dynamic;
    } catch (ReflectiveOperationException cause) {
      throw new LinkageError("Gradle's wrappers", cause);
    }
  }

  /** Behind a proxy, as IntelliJ puts it. An opaque one keeps javac's environment in no field. */
  public static Processor proxied(Processor processor, boolean opaque) {
    return proxy(
        Processor.class,
        (self, method, arguments) -> {
          if (!method.getName().equals("init")) {
            return method.invoke(processor, arguments);
          }
          ProcessingEnvironment real = (ProcessingEnvironment) arguments[0];
          List<Object> hidden = List.of(real);
          processor.init(
              proxy(
                  ProcessingEnvironment.class,
                  opaque
                      ? (unused, call, given) -> call.invoke(hidden.get(0), given)
                      : (unused, call, given) -> call.invoke(real, given)));
          return null;
        });
  }

  public static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(Wrappers.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
