package dev.ivory.processor;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** The files of the first release. */
public final class Release {
  public static final Path FOLDER = Path.of("../released/0.1.0");
  public static final Path RUNTIME = FOLDER.resolve("ivory-runtime-0.1.0.jar");
  public static final Path PROCESSOR = FOLDER.resolve("ivory-processor-0.1.0.jar");

  private Release() {}

  /** Builds a project with its processor. */
  public static List<Project.Message> build(Project project, Object... arguments) throws Exception {
    // The platform's loader also finds javac's trees, which are in a module of the JDK's.
    try (URLClassLoader loader = loader()) {
      Object processor =
          loader.loadClass(IvoryProcessor.class.getName()).getConstructor().newInstance();
      return project.javac((javax.annotation.processing.Processor) processor, arguments);
    }
  }

  /** Its classes, with none of today's. */
  static URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {RUNTIME.toUri().toURL(), PROCESSOR.toUri().toURL()},
        ClassLoader.getPlatformClassLoader());
  }
}
