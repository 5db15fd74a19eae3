package dev.ivory.processor.internal.output;

import dev.ivory.engine.Code;
import dev.ivory.engine.Field;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Result;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Annotations;
import dev.ivory.processor.internal.scopes.Owner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The source of one owner's generated class. */
public final class GeneratedClass {
  /** Each field takes up to 7 of the 65,535 entries of a constant pool, and 9 bytes of code. */
  public static final int MOST_FIELDS = 5_000;

  /** How much code stays beside its field, in the one method that initialises them all. */
  private static final int LARGEST_INITIALIZER = 16_000;

  /** What JaCoCo's probes leave of that method, and what a field takes of it with its probe. */
  private static final int INSTRUMENTED_ROOM = 61_000;

  private static final int INSTRUMENTED_FIELD = 12;

  private final Imports imports;
  private final Initializers initializers;
  private int room;

  private GeneratedClass(Set<String> takenNames) {
    this.imports = new Imports(takenNames);
    this.initializers = new Initializers(takenNames, imports);
    this.room =
        Math.min(LARGEST_INITIALIZER, INSTRUMENTED_ROOM - INSTRUMENTED_FIELD * takenNames.size());
  }

  /** Fields past the most that a class can have are left out. */
  public static String source(GeneratedContent content) {
    Owner owner = content.owner();
    List<Result> results =
        content.results().subList(0, Math.min(MOST_FIELDS, content.results().size()));
    Set<String> names = new HashSet<>(List.of(owner.generatedName()));
    for (Result result : results) {
      names.add(result.field().name());
    }
    String source = new GeneratedClass(names).file(content, results);
    for (String root : List.of("dev", "java")) {
      if (names.contains(root) && usesQualifiedMember(source, root)) {
        throw new Failure(
            Tag.NAME_CLASH,
            "the name " + root + " hides a package that the generated class needs; choose another");
      }
    }
    return Literals.ascii(source);
  }

  private String file(GeneratedContent content, List<Result> results) {
    Owner owner = content.owner();
    List<String> members = new ArrayList<>();
    boolean isPublic = false;
    for (Result result : results) {
      members.add(field(result));
      isPublic |= result.field().isPublic();
    }
    members.add(Member.hiddenConstructor(owner.generatedName()));
    members.addAll(initializers.methods());
    if (!content.classes().isEmpty()) {
      members.add(Provenance.sources(content.classes(), imports));
    }
    members.addAll(initializers.nestedClasses());
    members.add(Provenance.formulas(content.formulas(), imports));
    String type =
        Member.type(
            "The constants of <code>" + Javadoc.escape(owner.name()) + "</code>.",
            marker(imports) + (isPublic ? "public " : "") + "final class " + owner.generatedName(),
            members);
    return Literals.GENERATED_HEADER
        + " Edit the annotations, not this file.\n"
        + (owner.packageName().isEmpty() ? "" : "package " + owner.packageName() + ";\n\n")
        + imports.declarations()
        + type;
  }

  /** The line that marks a type as generated. */
  static String marker(Imports imports) {
    return "@" + imports.name(Annotations.GENERATED) + "\n";
  }

  /** Javadoc and strings are left out, since they quote the user's text. */
  private static boolean usesQualifiedMember(String source, String root) {
    Pattern member = Pattern.compile("\\b" + root + "(\\.[a-z]+)+\\.[A-Z]\\w*\\.\\w");
    return source
        .lines()
        .anyMatch(
            line ->
                !line.strip().startsWith("*")
                    && member.matcher(line.replaceAll("\"[^\"]*\"", "")).find());
  }

  private String field(Result result) {
    Field field = result.field();
    String declaration =
        (field.isPublic() ? "public " : "")
            + "static final "
            + imports.name(Initializers.typeOf(result.type()))
            + " "
            + field.name()
            + " = "
            + initializer(result)
            + ";";
    if (!field.isDeprecated()) {
      return Member.of(Javadoc.of(result), declaration);
    }
    // Never for removal, of which javac would warn in the owner's own initialiser.
    return Member.of(
        Javadoc.of(result) + "\n\n@deprecated as its field is",
        "@" + imports.name("java.lang.Deprecated") + "\n" + declaration);
  }

  private String initializer(Result result) {
    if (result.constant() == null) {
      return switch (Initializers.typeOf(result.type())) {
        case "double" -> imports.name("java.lang.Double") + ".NaN";
        case "float" -> imports.name("java.lang.Float") + ".NaN";
        default -> initializers.failure(result.field().name());
      };
    }
    Code code = initializers.of(result.constant(), result.type());
    if (result.type().allowsConstants()) {
      return code.text();
    }
    if (code.size() > room) {
      return initializers.extract(code).text();
    }
    room -= code.size();
    return code.text();
  }
}
