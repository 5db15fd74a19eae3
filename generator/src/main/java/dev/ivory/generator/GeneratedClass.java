package dev.ivory.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/** The source of one generated class. */
public final class GeneratedClass {
  /** Each field takes up to 7 of the 65,535 entries of a constant pool, and 9 bytes of code. */
  public static final int MOST_FIELDS = 5_000;

  /** How much code stays beside its field, in the one method that initialises them all. */
  private static final int LARGEST_INITIALIZER = 16_000;

  /** What JaCoCo's probes leave of that method, and what a field takes of it with its probe. */
  private static final int INSTRUMENTED_ROOM = 61_000;

  private static final int INSTRUMENTED_FIELD = 12;

  /** A static method cannot have the name of one that it inherits. */
  private static final Set<String> METHODS_OF_OBJECT =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private final TypeSpec.Builder type;
  private final NameAllocator names = new NameAllocator();
  private final Initializers initializers;
  private int room;

  private GeneratedClass(ClassContent content, Set<String> takenNames) {
    this.type =
        holder(content.className())
            .addJavadoc("The constants of <code>$L</code>.\n", Javadoc.escape(content.ownerName()));
    // A field hides a type of its name, and so does the class itself.
    type.alwaysQualify(takenNames.toArray(new String[0]));
    for (String name : takenNames) {
      if (name.startsWith("Part") || name.startsWith("sources")) {
        names.newName(name);
      }
    }
    this.initializers = new Initializers(names);
    this.room =
        Math.min(LARGEST_INITIALIZER, INSTRUMENTED_ROOM - INSTRUMENTED_FIELD * takenNames.size());
  }

  /** Fields past the most that a class can have are left out. */
  public static String source(ClassContent content) {
    String source = file(content).toString();
    Set<String> names = takenNames(content);
    for (String root : List.of("dev", "java")) {
      if (names.contains(root) && usesQualifiedMember(source, root)) {
        throw new Failure(
            Tag.NAME_CLASH,
            "the name " + root + " hides a package that the generated class needs; choose another");
      }
    }
    return Literals.ascii(source);
  }

  /** A generated class that has no instances. */
  static TypeSpec.Builder holder(String name) {
    return TypeSpec.classBuilder(name)
        .addAnnotation(TypeNames.GENERATED)
        .addModifiers(Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Has no instances.\n")
                .addModifiers(Modifier.PRIVATE)
                .build());
  }

  static JavaFile file(ClassContent content) {
    return new GeneratedClass(content, takenNames(content)).build(content);
  }

  private static List<Result> results(ClassContent content) {
    return content.results().subList(0, Math.min(MOST_FIELDS, content.results().size()));
  }

  private static Set<String> takenNames(ClassContent content) {
    Set<String> names = new HashSet<>(List.of(content.className()));
    for (Result result : results(content)) {
      names.add(result.field().name());
    }
    return names;
  }

  private JavaFile build(ClassContent content) {
    boolean mayWarn = false;
    for (Result result : results(content)) {
      FieldType declared = result.type();
      if (declared.holdsObjects()) {
        type.addMethod(method(result));
      }
      // After an error, the owner may have written either.
      if (!declared.holdsObjects() || result.constant() == null) {
        type.addField(field(result));
      }

      mayWarn |=
          declared.holdsObjects() || (declared.item() != null && declared.component().hasItems());
    }
    if (mayWarn) {
      type.addAnnotation(
          TypeNames.suppressing(
              "auxiliaryclass", "cast", "deprecation", "exports", "removal", "unchecked"));
    }
    if (content.isPublic()) {
      type.addModifiers(Modifier.PUBLIC);
    }
    initializers.addTo(type);
    if (!content.sources().isEmpty()) {
      type.addMethod(Provenance.sources(names.newName("sources"), content.sources()));
    }
    for (Referent.Source source : content.sources()) {
      // Java 8 warns of the import of a deprecated class, and nothing suppresses that.
      type.alwaysQualify(TypeNames.of(source).simpleName());
    }
    type.addType(Provenance.formulas(content.stored()));
    return JavaFile.builder(content.packageName(), type.build())
        .addFileComment(
            "$L Edit the annotations, not this file.",
            Literals.GENERATED_HEADER.substring("// ".length()))
        .build();
  }

  /** Javadoc and strings are left out, since they quote the user's text. */
  private static boolean usesQualifiedMember(String source, String root) {
    Pattern member = Pattern.compile("\\b" + root + "(\\.[a-z]+)+\\.[A-Z]\\w*\\.\\w");
    return source
        .lines()
        .anyMatch(
            line ->
                !line.strip().startsWith("*")
                    && member.matcher(line.replaceAll("\"(?:[^\"\\\\]++|\\\\.)*+\"", "")).find());
  }

  private FieldSpec field(Result result) {
    Field field = result.field();
    FieldSpec.Builder spec =
        FieldSpec.builder(
                TypeNames.of(result.type()), field.name(), Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("$L", Javadoc.of(result))
            .initializer(initializer(result));
    if (field.isPublic()) {
      spec.addModifiers(Modifier.PUBLIC);
    }
    if (field.isPublic() && result.type().dimensions() > 0) {
      spec.addAnnotation(TypeNames.suppressing("MutablePublicArray")); // Error Prone's check.
    }
    if (field.isDeprecated()) {
      // Never for removal, of which javac would warn in the owner's own initialiser.
      spec.addJavadoc("\n\n@deprecated as its field is").addAnnotation(Deprecated.class);
    }
    return spec.build();
  }

  /**
   * As a field it would run the user's constructor while this class loads, when that may find its
   * own constants unset.
   */
  private MethodSpec method(Result result) {
    Field field = result.field();
    if (METHODS_OF_OBJECT.contains(field.name())) {
      throw new Failure(
          Tag.NAME_CLASH,
          "a constant of objects is a method, and every class has one named "
              + field.name()
              + "; choose another name");
    }
    MethodSpec.Builder spec =
        MethodSpec.methodBuilder(field.name())
            .addModifiers(Modifier.STATIC)
            .returns(TypeNames.of(result.type()))
            .addJavadoc("$L\n\n@return new objects", Javadoc.of(result))
            .addCode("return $L;\n", initializer(result));
    if (field.isPublic()) {
      spec.addModifiers(Modifier.PUBLIC);
    }
    if (field.isDeprecated()) {
      spec.addJavadoc("\n@deprecated as its field is").addAnnotation(Deprecated.class);
    }
    return spec.build();
  }

  private CodeBlock initializer(Result result) {
    if (result.constant() == null) {
      TypeName declared = TypeNames.of(result.type());
      return declared.equals(TypeName.DOUBLE) || declared.equals(TypeName.FLOAT)
          ? CodeBlock.of("$T.NaN", declared.box())
          : initializers.failure(result.field().name());
    }
    SizedCode code = initializers.of(result.constant(), result.type());
    if (result.type().allowsConstants()) {
      return code.code();
    }
    if (code.size() > room) {
      return initializers.extract(code).code();
    }
    room -= code.size();
    return result.type().holdsObjects() ? code.expression() : code.code();
  }
}
