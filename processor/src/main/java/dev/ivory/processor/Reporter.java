package dev.ivory.processor;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * The one way out for errors and warnings. Those about annotations wait for the last round: an
 * earlier error would keep the compiler from reading the generated classes, and "cannot find
 * symbol" would follow.
 */
final class Reporter {
  private record Message(Site site, Failure failure) {}

  private final Messager messager;
  private final Declarations declarations;
  private final List<Message> waiting = new ArrayList<>();

  Reporter(Messager messager, Declarations declarations) {
    this.messager = messager;
    this.declarations = declarations;
  }

  static Diagnostic.Kind severity(Failure failure) {
    return failure.tag() == Tag.UNCHECKED ? Diagnostic.Kind.WARNING : Diagnostic.Kind.ERROR;
  }

  void add(Site site, Failure failure) {
    waiting.add(new Message(site, failure));
  }

  /** Reports at once what belongs to no annotation. */
  void error(String message) {
    messager.printMessage(Diagnostic.Kind.ERROR, message);
  }

  void flush() {
    for (Message message : waiting) {
      Element element = declarations.element(message.site());
      AnnotationMirror mirror = declarations.annotation(message.site());
      AnnotationValue value = mirror == null ? null : Declarations.member(mirror, "value");
      messager.printMessage(
          severity(message.failure()), message.failure().report(), element, mirror, value);
    }
    waiting.clear();
  }
}
