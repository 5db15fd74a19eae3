package dev.ivory.processor;

import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Annotations;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The way out for messages about annotations. During processing they wait for the last round: an
 * earlier error would keep the compiler from reading the generated classes, and "cannot find
 * symbol" would follow.
 */
final class Reporter {
  private record Message(Site site, Failure failure, Diagnostic.Kind kind) {}

  private final Host.Outlet outlet;
  private final Mandate mandate;
  private final List<Message> waiting = new ArrayList<>();
  private boolean hasErrors;

  Reporter(Host.Outlet outlet, Mandate mandate) {
    this.outlet = outlet;
    this.mandate = mandate;
  }

  void add(Site site, Failure failure) {
    waiting.add(new Message(site, failure, mandate.severity(failure)));
  }

  void warn(Site site, Failure failure) {
    waiting.add(new Message(site, failure, Diagnostic.Kind.WARNING));
  }

  /** Says what is not checked without a warning, since right code must build under -Werror. */
  void note(Site site, String text) {
    waiting.add(new Message(site, new Failure(Tag.UNCHECKED, text), Diagnostic.Kind.NOTE));
  }

  /** Reports at once what belongs to no annotation. */
  void error(String message) {
    hasErrors = true;
    outlet.print(Diagnostic.Kind.ERROR, message, null, null, null);
  }

  boolean hasErrors() {
    return hasErrors;
  }

  /** The round gives the elements as they are now. */
  void flush(Round round) {
    for (Message message : waiting) {
      Element element = round.element(message.site);
      AnnotationMirror mirror = element == null ? null : annotation(message.site, element);
      hasErrors |= message.kind == Diagnostic.Kind.ERROR;
      outlet.print(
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
