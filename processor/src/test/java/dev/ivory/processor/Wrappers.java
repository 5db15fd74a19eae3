package dev.ivory.processor;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;

/** Processors as build tools wrap them. */
public final class Wrappers {

  private Wrappers() {}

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
