package dev.ivory.processor.internal.output;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * The private members of a generated class. Code that is too large for one method, or for one
 * constant pool, moves into methods of nested classes.
 */
final class PrivateMembers {
  /** Well inside the 65,535 bytes of a method, which the JIT compiler and javac also welcome. */
  static final int LARGEST_PIECE = 8_000;

  /** Leaves room in a constant pool of 65,535 entries for one more piece of any size. */
  private static final int LARGEST_CLASS = 30_000;

  static final ClassName GENERATED = ClassName.get("dev.ivory", "IvoryGenerated");

  private final Set<String> takenNames;
  private final SortedMap<String, MethodSpec> unpackers = new TreeMap<>();
  private final List<TypeSpec.Builder> classes = new ArrayList<>();
  private String className = "";
  private int classSize = LARGEST_CLASS;
  private int methodCount;
  private boolean joins;
  private boolean fails;

  PrivateMembers(Set<String> takenNames) {
    this.takenNames = takenNames;
  }

  /** A call of a new method that returns the code's value. */
  Code extract(Code code) {
    if (classSize >= LARGEST_CLASS) {
      className = "Part" + (classes.size() + 1);
      while (takenNames.contains(className)) {
        className += "_";
      }
      classes.add(
          TypeSpec.classBuilder(className)
              .addAnnotation(GENERATED)
              .addJavadoc("Holds code that does not fit the limits of one class file.\n")
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
              .addMethod(hiddenConstructor()));
      classSize = 0;
    }
    classSize += code.size() + Code.ITEM_SIZE;
    String name = "piece" + ++methodCount;
    classes
        .get(classes.size() - 1)
        .addMethod(
            MethodSpec.methodBuilder(name)
                .addJavadoc("Builds one piece.\n\n@return the piece\n")
                .addModifiers(Modifier.STATIC)
                .returns(code.type())
                .addCode("return $L;\n", code.expression())
                .build());
    return Code.of(code.type(), 3, "$L.$L()", className, name);
  }

  /** An array from the calls that give its pieces. */
  Code join(TypeName type, CodeBlock emptyArray, Code pieces) {
    joins = true;
    return Code.of(
        type, pieces.size() + 2 * Code.ITEM_SIZE, "join($L, $L)", emptyArray, pieces.block());
  }

  /** A long array of primitive numbers, from text. */
  Code packed(List<Constant> items, FieldType.Scalar scalar, TypeName item) {
    String name = item + "s";
    if (!unpackers.containsKey(name)) {
      unpackers.put(name, Packing.unpacker(name, scalar, item));
    }
    Code arguments = Packing.arguments(items, scalar, ArrayTypeName.of(item));
    return Code.of(arguments.type(), arguments.size(), "$L($L)", name, arguments.block());
  }

  /** An expression of any type that throws. */
  Code failure(TypeName type, String fieldName) {
    fails = true;
    return Code.of(type, Code.ITEM_SIZE, "failed($S)", fieldName);
  }

  void addTo(TypeSpec.Builder owner) {
    owner.addMethod(hiddenConstructor()).addMethods(unpackers.values());
    if (joins) {
      owner.addMethod(
          generic("join", "Fills an array.")
              .addJavadoc(
                  "@param whole the array\n@param pieces its items in order\n@return the array\n")
              .addParameter(TypeVariableName.get("T"), "whole")
              .addParameter(Object[].class, "pieces")
              .varargs()
              .addStatement("int filled = 0")
              .beginControlFlow("for ($T piece : pieces)", Object.class)
              .addStatement("int length = $T.getLength(piece)", java.lang.reflect.Array.class)
              .addStatement("$T.arraycopy(piece, 0, whole, filled, length)", System.class)
              .addStatement("filled += length")
              .endControlFlow()
              .addStatement("return whole")
              .build());
    }
    if (fails) {
      owner.addMethod(
          generic("failed", "Stands for a value that could not be worked out.")
              .addJavadoc("@param field the field's name\n@return never\n")
              .addParameter(String.class, "field")
              .addStatement(
                  "throw new $T(field + $S)", IllegalStateException.class, " has a build error")
              .build());
    }
    for (TypeSpec.Builder nested : classes) {
      owner.addType(nested.build());
    }
  }

  private static MethodSpec.Builder generic(String name, String summary) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc("$L\n\n@param <T> the type of the result\n", summary)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariable(TypeVariableName.get("T"))
        .returns(TypeVariableName.get("T"));
  }

  private static MethodSpec hiddenConstructor() {
    return MethodSpec.constructorBuilder()
        .addJavadoc("Has no instances.\n")
        .addModifiers(Modifier.PRIVATE)
        .build();
  }
}
