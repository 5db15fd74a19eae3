package dev.ivory.processor;

import org.jspecify.annotations.Nullable;

/**
 * The annotation that a message is about. It is held by name, since elements last only one round.
 *
 * @param field the field's name, or null for an annotation on the type
 * @param assertion the position among the type's assertions, or -1
 */
record Site(Owner owner, @Nullable String field, int assertion) {
  static Site of(Owner owner, Field field) {
    return new Site(owner, field.name(), -1);
  }

  /** The annotation that names the generated class, or else one that calls for it. */
  static Site ofGeneratedName(Owner owner) {
    return owner.chosenName() != null
        ? new Site(owner, null, -1)
        : of(owner, owner.fields().get(0));
  }
}
