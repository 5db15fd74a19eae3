package dev.ivory.processor.internal.hosts;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** javac during processing, alone or behind a wrapper such as IntelliJ's. */
class JavacHost extends ProcessingHost {
  private final @Nullable ProcessingEnvironment javac;
  private final boolean isWrapped;
  private final CheckTime checkTime;

  JavacHost(ProcessingEnvironment environment) {
    super(environment);
    this.javac = JavacEnvironment.javac(environment);
    this.isWrapped = javac == null || !javac.equals(environment);
    this.checkTime =
        javac != null || findsPlugin(filer)
            ? CheckTime.AFTER_ATTRIBUTION
            : CheckTime.LAST_ROUND_WITHOUT_TREES;
  }

  /**
   * Whether Ivory is where javac looks for plugins, so that the plugin sees what a wrapper hides.
   */
  private static boolean findsPlugin(Filer filer) {
    for (StandardLocation path :
        List.of(StandardLocation.ANNOTATION_PROCESSOR_PATH, StandardLocation.CLASS_PATH)) {
      try {
        filer
            .getResource(path, "dev.ivory.processor", "IvoryPlugin.class")
            .openInputStream()
            .close();
        return true;
      } catch (IOException | RuntimeException absent) {
        // It may be on the next.
      }
    }
    return false;
  }

  @Override
  public @Nullable Trees trees() {
    return javac == null ? null : Trees.instance(javac);
  }

  @Override
  public @Nullable JavacTask task() {
    return javac == null || checkTime() != CheckTime.AFTER_ATTRIBUTION
        ? null
        : JavacTask.instance(javac);
  }

  @Override
  public CheckTime checkTime() {
    return checkTime;
  }

  @Override
  public boolean isLenient() {
    return isWrapped;
  }

  /** Where javac compiles several modules at once, a name must start with its module. */
  @Override
  public JavaFileObject createSource(TypeElement origin, String simpleName, boolean replacing)
      throws IOException {
    try {
      return filer.createSourceFile(qualified(origin, simpleName), origin);
    } catch (FilerException refused) {
      if (modulePrefix(origin).isEmpty()) {
        throw refused;
      }
      return filer.createSourceFile(modulePrefix(origin) + qualified(origin, simpleName), origin);
    }
  }

  @Override
  public FileObject output(StandardLocation location, TypeElement neighbour, String fileName)
      throws IOException {
    return filer.getResource(location, modulePrefix(neighbour) + packageName(neighbour), fileName);
  }

  private String modulePrefix(TypeElement type) {
    ModuleElement module = elements().getModuleOf(type);
    return module == null || module.isUnnamed() ? "" : module.getQualifiedName() + "/";
  }
}
