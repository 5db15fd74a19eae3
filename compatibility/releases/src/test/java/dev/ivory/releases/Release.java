package dev.ivory.releases;

import dev.ivory.processor.IvoryProcessor;
import dev.ivory.processor.Project;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/** The files of one release, which are kept in a folder of its version. */
enum Release {
  FIRST("0.1.0"),
  SECOND("0.2.0"),
  THIRD("0.3.0");

  private final String version;

  Release(String version) {
    this.version = version;
  }

  Path file(String name) {
    return Path.of(version, name).toAbsolutePath();
  }

  List<Path> jars() {
    return List.of(
        file("ivory-runtime-" + version + ".jar"), file("ivory-processor-" + version + ".jar"));
  }

  /** Builds a project with its processor. */
  List<Project.Message> build(Project project, Object... arguments) throws Exception {
    try (URLClassLoader loader = loader()) {
      Object processor =
          loader.loadClass(IvoryProcessor.class.getName()).getConstructor().newInstance();
      // With nothing on the processor path, today's plugin stays out of it.
      Object[] all =
          Stream.concat(Stream.of("-processorpath", version), Stream.of(arguments)).toArray();
      return project.javac((Processor) processor, all);
    }
  }

  /** Its classes, with none of today's. The platform's loader also finds javac's trees. */
  URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {jars().get(0).toUri().toURL(), jars().get(1).toUri().toURL()},
        ClassLoader.getPlatformClassLoader());
  }
}
