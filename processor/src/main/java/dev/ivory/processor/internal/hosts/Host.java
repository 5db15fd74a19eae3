package dev.ivory.processor.internal.hosts;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The compiler that Ivory runs in, with the build tool around it. The defaults are plain javac's.
 */
public interface Host {
  /** When the initialisers of checks can be read, and how much of them. */
  enum CheckTime {
    /** A listener sees all of them once javac has resolved their names. */
    AFTER_ATTRIBUTION,
    /** No attribution follows, but the trees show those of fields in the last round. */
    LAST_ROUND_WITH_TREES,
    /** Only the values of compile-time constants show, in the last round. */
    LAST_ROUND_WITHOUT_TREES
  }

  /**
   * The host of a processor.
   *
   * @param isCompiled whether a top-level type is among the sources of this compilation
   */
  static Host of(ProcessingEnvironment environment, Predicate<TypeElement> isCompiled) {
    if (environment.getElementUtils().getClass().getName().startsWith("org.eclipse.")) {
      return new EclipseHost(environment);
    }
    if (environment.getClass().getName().startsWith("org.gradle.")) {
      return new GradleHost(environment, isCompiled);
    }
    return environment.getOptions().containsKey("kapt.kotlin.generated")
        ? new KaptHost(environment)
        : new JavacHost(environment);
  }

  /**
   * javac after processing, which goes on telling the processor's host of uses if there was one.
   */
  static Host afterProcessing(JavacTask task, @Nullable Host processing) {
    return new AttributionHost(task, processing);
  }

  Elements elements();

  /** Null for another compiler than javac, and behind a wrapper that hides it. */
  @Nullable Trees trees();

  /** The compilation that a processor can listen to, if attribution follows and is within reach. */
  default @Nullable JavacTask task() {
    return null;
  }

  /** A view that lasts for one round. */
  SourceView sources();

  CheckTime checkTime();

  /** Whether no processor can be reached, so that the {@code -A} options are unknown. */
  default boolean isPlugin() {
    return false;
  }

  /** Whether 0.2.0 saw no trees here, so that {@code unset} and {@code placement} may only warn. */
  boolean isLenient();

  /** Whether the processor must ask for every type to be started at all for a check on a local. */
  default boolean needsEveryType() {
    return false;
  }

  /**
   * Whether it is in one of kapt's stubs, whose initialisers are placeholders and are never
   * attributed.
   */
  default boolean isStub(Element element) {
    return Annotations.has(MoreElements.topLevel(element), "kotlin.Metadata");
  }

  void print(
      Diagnostic.Kind kind,
      String message,
      @Nullable Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value);

  /** The type of a canonical name, as the module of an element sees it. */
  default @Nullable TypeElement typeNamed(String name, Element from) {
    ModuleElement module = elements().getModuleOf(from);
    return module == null
        ? elements().getTypeElement(name)
        : elements().getTypeElement(module, name);
  }

  /**
   * Gives a top-level type's element in any later round. javac keeps it from round to round, unless
   * the class is implicit: no name finds that, and a look at its old element makes javac enter it
   * twice. Its tree has the new one.
   */
  default Supplier<TypeElement> track(TypeElement top) {
    Trees trees = trees();
    TreePath path = trees == null ? null : trees.getPath(top);
    return () ->
        trees != null && path != null && trees.getElement(path) instanceof TypeElement now
            ? now
            : top;
  }

  /**
   * Creates the source of a class in the package of the type that it is generated for.
   *
   * @param replacing whether an earlier build's class of that name is on the class path
   */
  default JavaFileObject createSource(TypeElement origin, String simpleName, boolean replacing)
      throws IOException {
    throw new IOException("no processor runs here");
  }

  /** A file that an earlier build left in an output folder, in the package of a type. */
  default FileObject output(StandardLocation location, TypeElement neighbour, String fileName)
      throws IOException {
    throw new IOException("no processor runs here");
  }

  /**
   * Says that a formula of a top-level type uses another class, which leaves no trace in bytecode.
   */
  default void noteUse(TypeElement user, TypeElement used) {}

  /** The same for a class that this build generates, by its canonical name. */
  default void noteUseOfGenerated(TypeElement user, String used) {}

  /**
   * Names the {@code @Ivory} fields of an owner that other classes can see and that keep their own
   * literals. Such a field gets its exact value with no change to the owner's bytecode.
   */
  default void noteKeptLiterals(TypeElement owner, Supplier<List<String>> fields)
      throws IOException {}

  /**
   * Hands the uses of one type to an incremental builder, in the last round.
   *
   * @param generatedUses the canonical names of the classes that its generated class names
   * @return those of them that the builder cannot be told of
   */
  default List<String> finishUses(TypeElement type, List<String> generatedUses) {
    return List.of();
  }
}
