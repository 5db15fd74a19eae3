package dev.ivory.cli;

import com.sun.source.util.JavacTask;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The JDK's compile-time constants, as javac reads them. No class is initialised for it. */
final class JdkConstants {
  private @Nullable Elements elements;

  /** The value of a name such as {@code Long.SIZE} or {@code java.util.Calendar.MAY}, or null. */
  @Nullable Object valueOf(String name) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return null;
    }
    if (elements == null) {
      List<String> options = List.of("-proc:none", "-classpath", "", "-sourcepath", "");
      elements =
          ((JavacTask) compiler.getTask(null, null, ignored -> {}, options, null, null))
              .getElements();
    }
    int dot = name.lastIndexOf('.');
    TypeElement type = elements.getTypeElement("java.lang." + name.substring(0, dot));
    type = type != null ? type : elements.getTypeElement(name.substring(0, dot));
    if (type == null
        || !type.getModifiers().contains(Modifier.PUBLIC)
        || elements.getModuleOf(type).isUnnamed()) {
      return null;
    }
    for (Element member : elements.getAllMembers(type)) {
      if (member instanceof VariableElement field
          && field.getModifiers().contains(Modifier.PUBLIC)
          && field.getSimpleName().contentEquals(name.substring(dot + 1))) {
        return field.getConstantValue();
      }
    }
    return null;
  }
}
