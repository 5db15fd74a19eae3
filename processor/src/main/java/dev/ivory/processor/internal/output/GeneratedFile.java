package dev.ivory.processor.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ivory.engine.Field;
import dev.ivory.engine.Literals;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Members;
import dev.ivory.processor.internal.scopes.Owner;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.FilerException;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Writes one generated class, but never over a class that Ivory did not generate. */
public final class GeneratedFile {
  private final Owner owner;
  private final TypeElement origin;
  private final Members members;
  private final Host host;
  private final Declarations declarations;

  public GeneratedFile(Owner owner, Declarations declarations) {
    this.owner = owner;
    this.origin = declarations.type(owner);
    this.members = declarations.members;
    this.host = declarations.host;
    this.declarations = declarations;
  }

  public void write(GeneratedContent content) throws IOException {
    String simpleName = owner.generatedName();
    if (!SourceVersion.isIdentifier(simpleName)
        || SourceVersion.isKeyword(simpleName)
        || Set.of("var", "yield", "record", "sealed", "permits").contains(simpleName)) {
      throw new Failure(
          Tag.SYNTAX,
          "@IvoryClass needs a simple name that a class can have",
          Span.all(simpleName));
    }
    String name = owner.qualifiedGeneratedName();
    TypeElement existing = members.named(name, origin);
    existing =
        existing != null && members.module(existing).equals(owner.module()) ? existing : null;
    if (!isFree(existing)) {
      throw clash("a class that Ivory did not generate");
    }
    String source = content.source();
    try (Writer writer = host.createSource(origin, simpleName, existing != null).openWriter()) {
      writer.write(source);
    } catch (FilerException taken) {
      throw clash("another file of this compilation");
    }
    host.noteKeptLiterals(origin, this::keptLiterals);
  }

  private List<String> keptLiterals() {
    return members.fields(origin).values().stream()
        .filter(
            variable -> {
              Field field = declarations.field(variable);
              return field != null
                  && field.isChecked()
                  && !variable.getModifiers().contains(Modifier.PRIVATE)
                  && declarations.hasOwnInitializer(variable);
            })
        .map(variable -> variable.getSimpleName().toString())
        .toList();
  }

  /**
   * The first release marked only its sources, so its class files are known by those or by shape.
   */
  private boolean isFree(@Nullable TypeElement existing) {
    if (existing != null && Annotations.has(existing, Annotations.GENERATED)) {
      return true;
    }
    String source =
        output(StandardLocation.SOURCE_OUTPUT, ".java", Literals.GENERATED_HEADER.length());
    if (source != null && !source.isEmpty()) {
      return source.startsWith(Literals.GENERATED_HEADER);
    }
    String binary = output(StandardLocation.CLASS_OUTPUT, ".class", Integer.MAX_VALUE);
    if (binary != null) {
      return binary.contains("L" + Annotations.GENERATED.replace('.', '/') + ";");
    }
    return existing == null || looksGenerated(existing);
  }

  private boolean looksGenerated(TypeElement type) {
    Set<String> fields = members.fields(type).keySet();
    return type.getModifiers().contains(Modifier.FINAL)
        && owner.fields().stream().anyMatch(field -> fields.contains(field.name()))
        && type.getEnclosedElements().stream()
            .allMatch(
                member ->
                    member
                        .getModifiers()
                        .contains(member.getKind().isField() ? Modifier.FINAL : Modifier.PRIVATE));
  }

  /** The first bytes of the class's file in an output folder, as characters; or null. */
  private @Nullable String output(StandardLocation location, String extension, int most) {
    try (InputStream in =
        host.output(location, origin, owner.generatedName() + extension).openInputStream()) {
      return new String(in.readNBytes(most), ISO_8859_1);
    } catch (IOException | RuntimeException absent) {
      return null;
    }
  }

  private Failure clash(String holder) {
    return new Failure(
        Tag.NAME_CLASH,
        "the name "
            + owner.generatedName()
            + " is taken by "
            + holder
            + "; choose another with @IvoryClass on "
            + owner.name()
            + ", or delete that file if an earlier build left it");
  }
}
