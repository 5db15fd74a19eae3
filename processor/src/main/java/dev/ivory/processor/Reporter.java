package dev.ivory.processor;

import dev.ivory.engine.Site;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Annotations;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The way out for errors and warnings during processing. Those about annotations wait for the last
 * round: an earlier error would keep the compiler from reading the generated classes, and "cannot
 * find symbol" would follow.
 */
final class Reporter {
  private record Message(Site site, Failure failure, boolean isWarning) {}

  private final Messager messager;
  private final List<Message> waiting = new ArrayList<>();

  Reporter(Messager messager) {
    this.messager = messager;
  }

  void add(Site site, Failure failure) {
    waiting.add(new Message(site, failure, failure.tag() == Tag.UNCHECKED));
  }

  /** Reports at once what belongs to no annotation. */
  void error(String message) {
    messager.printMessage(Diagnostic.Kind.ERROR, message);
  }

  /** The round gives the elements as they are now. */
  void flush(Round round) {
    for (Message message : waiting) {
      Site site = message.site;
      Diagnostic.Kind kind = message.isWarning ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
      Element element = round.element(site);
      if (element == null) {
        messager.printMessage(kind, message.failure.report());
      } else {
        AnnotationMirror mirror = annotation(site, element);
        messager.printMessage(
            kind,
            message.failure.report(),
            element,
            mirror,
            mirror == null ? null : Annotations.member(mirror, "value"));
      }
    }
    waiting.clear();
  }

  static @Nullable AnnotationMirror annotation(Site site, Element element) {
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
