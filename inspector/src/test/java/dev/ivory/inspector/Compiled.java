package dev.ivory.inspector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Source as javac compiles it and the JVM runs it, which is what a reading must agree with. */
final class Compiled {
  private Compiled() {}

  /** Compiles the class {@code A} into a folder, and loads it without initialising it. */
  static Class<?> load(String source, Path folder) throws IOException, ClassNotFoundException {
    Path file = Files.writeString(folder.resolve("A.java"), source);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, said, said, "-proc:none", "-nowarn", "-encoding", "UTF-8", file.toString());
    assertEquals(0, status, () -> said.toString(UTF_8));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}).loadClass("A");
  }

  static Object value(Class<?> type, String name) throws ReflectiveOperationException {
    java.lang.reflect.Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field.get(null);
  }
}
