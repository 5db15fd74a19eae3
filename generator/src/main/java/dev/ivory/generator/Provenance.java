package dev.ivory.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ivory.engine.Referent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** What a generated class says of where its values came from, for other builds to read. */
final class Provenance {

  /** A string constant holds 65,535 bytes, and the text is ASCII. */
  private static final int LONGEST_CONSTANT = 60_000;

  private static final int WIDTH = 90;

  /** Compilers recurse on a sum, so a long text gets longer lines and not more of them. */
  private static final int MOST_LINES = 200;

  private Provenance() {}

  static TypeSpec formulas(StoredText stored) {
    TypeSpec.Builder holder =
        TypeSpec.interfaceBuilder(StoredText.HOLDER)
            .addAnnotation(TypeNames.GENERATED)
            .addJavadoc(
                "The formulas, from which other builds get exact values. It is never loaded.\n");
    for (Map.Entry<String, String> named : stored.byName().entrySet()) {
      String text = named.getValue();
      for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
        holder.addField(
            FieldSpec.builder(
                    TypeNames.STRING,
                    named.getKey() + start / LONGEST_CONSTANT,
                    Modifier.PUBLIC,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .addJavadoc("A part of the text.\n")
                .initializer(
                    "$>$L$<",
                    lines(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT))))
                .build());
      }
    }
    return holder.build();
  }

  /** The method that names the classes which the formulas use. */
  static MethodSpec sources(String name, Collection<Referent.Source> classes) {
    List<CodeBlock> literals = new ArrayList<>();
    for (Referent.Source source : classes) {
      literals.add(CodeBlock.of("$T.class", TypeNames.of(source)));
    }
    return MethodSpec.methodBuilder(name)
        .addJavadoc(
            "Shows incremental builders what the formulas used. It is never called.\n\n@return the classes\n")
        .addAnnotation(
            TypeNames.suppressing("auxiliaryclass", "deprecation", "removal", "UnusedMethod"))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(Object[].class)
        .addStatement("return new $T[] {$L}", Object.class, CodeBlock.join(literals, ", "))
        .build();
  }

  /** A text as a sum of literals, one on each line. */
  private static CodeBlock lines(String text) {
    CodeBlock.Builder lines = CodeBlock.builder();
    int width = Math.max(WIDTH, text.length() / MOST_LINES);
    for (int start = 0; start < text.length(); start += width) {
      lines.add(
          start == 0 ? "$S" : "\n+ $S",
          text.substring(start, Math.min(text.length(), start + width)));
    }
    return lines.build();
  }
}
