package dev.ivory.processor;

import dev.ivory.processor.internal.scopes.Members;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The other classes that formulas use, which an incremental build cannot see for itself. */
final class Dependencies implements BiConsumer<TypeElement, TypeElement> {
  private final @Nullable GradleBuilder gradle;
  private final Map<String, Set<String>> byUser = new HashMap<>();

  Dependencies(@Nullable GradleBuilder gradle) {
    this.gradle = gradle;
  }

  @Override
  public void accept(TypeElement user, TypeElement used) {
    Set<String> known = byUser.computeIfAbsent(Members.name(user), name -> new TreeSet<>());
    if (known.add(Members.name(used)) && gradle != null) {
      gradle.noteUse(user, used, known.size());
    }
  }

  Set<String> of(TypeElement user) {
    return byUser.getOrDefault(Members.name(user), Set.of());
  }
}
