package dev.ivory.processor.internal.checks;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.ivory.inspector.Finding;
import dev.ivory.inspector.Linter;
import dev.ivory.inspector.SourceFile;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.hosts.Host;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Runs the linter on the sources of a compilation, before attribution changes their trees. */
public final class Lint {
  private final Host host;
  private final Diagnostic.Kind severity;
  private final List<Runnable> messages = new ArrayList<>();
  private boolean isDone;

  public Lint(Host host, Diagnostic.Kind severity) {
    this.host = host;
    this.severity = severity;
  }

  /** Later rounds bring only generated sources. Messages wait for the last, as all others do. */
  public void process(RoundEnvironment round) {
    if (!isDone) {
      isDone = true;
      lint(ElementFilter.typesIn(round.getRootElements()));
    }
    if (round.processingOver()) {
      messages.forEach(Runnable::run);
    }
  }

  public boolean hasErrors() {
    return severity == Diagnostic.Kind.ERROR && host.trees() != null && !messages.isEmpty();
  }

  private void lint(Set<TypeElement> types) {
    Trees trees = host.trees();
    if (trees == null) {
      messages.add(
          () ->
              host.print(
                  Diagnostic.Kind.NOTE,
                  Tag.UNCHECKED.label()
                      + " -A"
                      + Options.LINT
                      + " needs javac; with this compiler, run ivory lint",
                  null,
                  null,
                  null));
      return;
    }
    Set<CompilationUnitTree> units = new LinkedHashSet<>();
    for (TypeElement type : types) {
      TreePath path = host.isStub(type) ? null : trees.getPath(type);
      if (path != null) {
        units.add(path.getCompilationUnit());
      }
    }
    for (CompilationUnitTree unit : units) {
      try {
        for (Finding finding : Linter.lint(SourceFile.of(unit, trees.getSourcePositions()))) {
          messages.add(
              () ->
                  trees.printMessage(
                      severity, Tag.SLIP.label() + " " + finding.message(), finding.tree(), unit));
        }
      } catch (IOException | RuntimeException | StackOverflowError failure) {
        // A gate that passed the file would promise what nobody has looked at.
        messages.add(
            () ->
                trees.printMessage(
                    severity,
                    Tag.UNCHECKED.label() + " the linter cannot read this file: " + failure,
                    unit,
                    unit));
      }
    }
  }
}
