package dev.ivory.processor.internal.output;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.GeneratedContent;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Owner;
import dev.ivory.engine.Result;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** The source of one owner's generated class. */
public final class GeneratedClass {
  /** Each field takes up to 7 of the 65,535 entries of a constant pool, and 9 bytes of code. */
  public static final int MOST_FIELDS = 5_000;

  /** How much code stays beside its field, in the one method that initialises them all. */
  private static final int LARGEST_INITIALIZER = 16_000;

  /** What JaCoCo's probes leave of that method, and what a field takes of it with its probe. */
  private static final int INSTRUMENTED_ROOM = 61_000;

  private static final int INSTRUMENTED_FIELD = 12;

  private final PrivateMembers members;
  private final Initializers initializers;
  private int room;

  private GeneratedClass(Set<String> takenNames) {
    this.members = new PrivateMembers(takenNames);
    this.initializers = new Initializers(members);
    this.room =
        Math.min(LARGEST_INITIALIZER, INSTRUMENTED_ROOM - INSTRUMENTED_FIELD * takenNames.size());
  }

  /** Fields past the most that a class can have are left out. */
  public static String source(GeneratedContent content) {
    Owner owner = content.owner();
    List<Result> results =
        content.results().subList(0, Math.min(MOST_FIELDS, content.results().size()));
    Set<String> names = new HashSet<>();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(owner.generatedName())
            .addAnnotation(PrivateMembers.GENERATED)
            .addJavadoc("The constants of <code>$L</code>.\n", Javadoc.escape(owner.name()));
    for (Result result : results) {
      names.add(result.field().name());
    }
    // A field would hide a type of the same name.
    type.alwaysQualify(names.toArray(new String[0]));
    names.add(owner.generatedName());
    GeneratedClass generated = new GeneratedClass(names);
    for (Result result : results) {
      type.addField(generated.field(result));
      if (result.field().isPublic()) {
        type.addModifiers(Modifier.PUBLIC);
      }
    }
    generated.members.addTo(type);
    Provenance.addTo(type, content);
    JavaFile file =
        JavaFile.builder(owner.packageName(), type.addModifiers(Modifier.FINAL).build())
            .addFileComment(
                GeneratedContent.HEADER.substring("// ".length())
                    + " Edit the annotations, not this file.")
            .build();
    String source = file.toString();
    for (String root : List.of("dev", "java")) {
      if (names.contains(root) && usesQualifiedMember(source, root)) {
        throw new Failure(
            Tag.NAME_CLASH,
            "the name " + root + " hides a package that the generated class needs; choose another");
      }
    }
    return Literals.ascii(source);
  }

  /** An initialiser for people to paste: nothing is packed, and types have their simple names. */
  public static String initializer(Constant constant, FieldType type) {
    if (!(constant instanceof Constant.Array array)) {
      String code =
          new Initializers(new PrivateMembers(Set.of())).of(constant, type).block().toString();
      boolean split = constant instanceof Constant.Exact && code.contains(".piece");
      return split
          ? type.simpleName() + ".parse(\"" + ((Constant.Exact) constant).value() + "\")"
          : code.replaceAll("\\b(java\\.math|dev\\.ivory)\\.", "");
    }
    StringBuilder text = new StringBuilder();
    for (Constant item : array.items()) {
      String code = initializer(item, type.component());
      boolean breaks =
          type.dimensions() > 1 || text.length() - text.lastIndexOf("\n") + code.length() > 90;
      text.append(text.isEmpty() ? "" : breaks ? ",\n" : ", ").append(code);
    }
    return text.indexOf("\n") < 0 ? "{" + text + "}" : "{\n" + text.toString().indent(2) + "}";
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

  private FieldSpec field(Result result) {
    TypeName type = Initializers.typeOf(result.type());
    FieldSpec.Builder field =
        FieldSpec.builder(type, result.field().name(), Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L", Javadoc.of(result))
            .initializer(initializer(result, type).block());
    if (result.field().isDeprecated()) {
      // Never for removal, of which javac would warn in the owner's own initialiser.
      field.addJavadoc("\n@deprecated as its field is\n").addAnnotation(Deprecated.class);
    }
    return (result.field().isPublic() ? field.addModifiers(Modifier.PUBLIC) : field).build();
  }

  private Code initializer(Result result, TypeName type) {
    if (result.constant() == null) {
      return type.equals(TypeName.DOUBLE) || type.equals(TypeName.FLOAT)
          ? Code.of(type, 0, "$T.NaN", type.box())
          : members.failure(type, result.field().name());
    }
    Code code = initializers.of(result.constant(), result.type());
    if (result.type().allowsConstants()) {
      return code;
    }
    if (code.size() > room) {
      return members.extract(code);
    }
    room -= code.size();
    return code;
  }
}
