package dev.ivory.processor.internal.checks;

import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.scopes.CompiledTypes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Reports messages at their annotations. During processing they wait for the last round: an earlier
 * error would keep the compiler from reading the generated classes, and "cannot find symbol" would
 * follow.
 */
public final class Reporter implements Settings.Listener {
  private record Message(Site site, Failure failure, Diagnostic.Kind kind) {}

  private final CheckContext context;
  private final List<Message> waiting = new ArrayList<>();
  private boolean hasErrors;

  public Reporter(CheckContext context) {
    this.context = context;
  }

  @Override
  public void report(Site site, Failure failure, boolean isWarning) {
    add(site, failure, isWarning ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR);
  }

  public void add(Site site, Failure failure) {
    add(site, failure, Diagnostic.Kind.ERROR);
  }

  void add(Site site, Failure failure, Diagnostic.Kind gravest) {
    waiting.add(new Message(site, failure, context.severity(failure, gravest)));
  }

  /** Reports at once what belongs to no annotation. */
  public void error(String message) {
    hasErrors = true;
    context.host().print(Diagnostic.Kind.ERROR, message, null, null, null);
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  /** Prints what has waited, at the elements as they are now. */
  public void flush(CompiledTypes types) {
    for (Message message : waiting) {
      Element element = types.element(message.site);
      AnnotationMirror mirror = element == null ? null : annotation(message.site, element);
      hasErrors |= message.kind == Diagnostic.Kind.ERROR;
      context
          .host()
          .print(
              message.kind,
              message.failure.report(),
              element,
              mirror,
              mirror == null ? null : Annotations.member(mirror, "value"));
    }
    waiting.clear();
  }

  private static @Nullable AnnotationMirror annotation(Site site, Element element) {
    return switch (site.kind()) {
      case FIELD -> Annotations.on(element, Annotations.IVORY);
      case CHECK -> Annotations.on(element, Annotations.CHECK);
      case CLASS -> Annotations.on(element, Annotations.CLASS);
      case ASSERTION, DEFINITION -> {
        List<AnnotationMirror> all =
            Annotations.all(
                element,
                site.kind() == Site.Kind.ASSERTION ? Annotations.ASSERT : Annotations.DEFINE);
        int position = Integer.parseInt(site.member());
        yield position < all.size() ? all.get(position) : null;
      }
    };
  }
}
