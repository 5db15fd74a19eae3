package dev.ivory.processor.internal.output;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ivory.engine.GeneratedContent;
import dev.ivory.engine.StoredFormulas;
import javax.lang.model.element.Modifier;

/** What a generated class says of where its values came from, for other builds to read. */
final class Provenance {
  /** A string constant holds 65,535 bytes, and the text is ASCII. */
  private static final int LONGEST_CONSTANT = 60_000;

  private static final int WIDTH = 90;

  private Provenance() {}

  static void addTo(TypeSpec.Builder type, GeneratedContent content) {
    TypeSpec.Builder holder =
        TypeSpec.interfaceBuilder(StoredFormulas.CLASS)
            .addAnnotation(PrivateMembers.GENERATED)
            .addJavadoc(
                "The formulas, from which other builds get exact values. It is never loaded.\n");
    String text = content.formulas();
    for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
      String part = text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT));
      holder.addField(
          FieldSpec.builder(
                  String.class,
                  StoredFormulas.CONSTANT + start / LONGEST_CONSTANT,
                  Modifier.PUBLIC,
                  Modifier.STATIC,
                  Modifier.FINAL)
              .addJavadoc("A part of the text.\n")
              .initializer("$L", lines(part))
              .build());
    }
    type.addType(holder.build());
    if (!content.classes().isEmpty()) {
      type.addMethod(
          MethodSpec.methodBuilder("sources")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addJavadoc(
                  "Shows incremental builders what the formulas used. It is never called.\n\n@return the classes\n")
              .addAnnotation(
                  AnnotationSpec.builder(SuppressWarnings.class)
                      .addMember(
                          "value",
                          "{$S, $S, $S, $S, $S}",
                          "all",
                          "auxiliaryclass",
                          "deprecation",
                          "removal",
                          "UnusedMethod")
                      .build())
              .returns(Object[].class)
              .addStatement(
                  "return new $T[] {$L.class}",
                  Object.class,
                  String.join(".class, ", content.classes()))
              .build());
    }
  }

  /**
   * Text that needs no escapes, as a sum of literals. Compilers recurse on a sum, so they are few.
   */
  static String lines(String text) {
    StringBuilder lines = new StringBuilder();
    int width = Math.max(WIDTH, text.length() / 200);
    for (int start = 0; start < text.length(); start += width) {
      lines
          .append(start == 0 ? "\"" : "\n+ \"")
          .append(text, start, Math.min(text.length(), start + width))
          .append('"');
    }
    return lines.toString();
  }
}
