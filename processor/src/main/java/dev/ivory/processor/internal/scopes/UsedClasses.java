package dev.ivory.processor.internal.scopes;

import dev.ivory.engine.Referent;
import dev.ivory.processor.internal.model.MoreElements;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * The other classes that one name in a formula depends on, of which incremental builders must be
 * told.
 */
final class UsedClasses {
  private final Declarations declarations;
  private final Members members;
  private final TypeElement from;
  final List<Referent.Source> sources = new ArrayList<>();

  UsedClasses(Declarations declarations, TypeElement from) {
    this.declarations = declarations;
    this.members = declarations.members;
    this.from = from;
  }

  void add(Element element) {
    TypeElement top = MoreElements.topLevel(element);
    if (top.equals(MoreElements.topLevel(from)) || members.isInJdk(top)) {
      return;
    }
    // A member type is a class file of its own, which changes without the one around it.
    TypeElement type =
        element instanceof TypeElement itself ? itself : MoreElements.declaring(element);
    declarations.noteUse(from, type);
    boolean accessible = members.packageName(from).isEmpty() || !members.packageName(top).isEmpty();
    for (TypeElement step = type; step != null; step = MoreElements.enclosing(step)) {
      Set<Modifier> modifiers = step.getModifiers();
      accessible &=
          modifiers.contains(Modifier.PUBLIC)
              || (!modifiers.contains(Modifier.PRIVATE)
                  && members.packageName(step).equals(members.packageName(from)));
    }
    sources.add(
        new Referent.Source(
            members.packageName(type),
            MoreElements.name(type),
            accessible && members.named(MoreElements.name(type), from) != null));
  }

  /** The class that this build generates for a type, which is not there yet. */
  void addGeneratedFor(TypeElement type) {
    Owner holder = declarations.owner(type);
    if (!MoreElements.topLevel(type).equals(MoreElements.topLevel(from))) {
      declarations.host.noteUseOfGenerated(
          MoreElements.topLevel(from), holder.qualifiedGeneratedName());
      sources.add(
          new Referent.Source(
              holder.packageName(),
              holder.qualifiedGeneratedName(),
              declarations.isCompiled(type)
                  && (holder.isPublic()
                      || holder.packageName().equals(members.packageName(from)))));
    }
  }
}
