package dev.ivory.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.ivory.engine.FieldType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * The private methods that initialisers call. They use nothing that Java 8 or Android's API 21
 * lacks.
 */
final class Helpers {
  private static final TypeVariableName ANY = TypeVariableName.get("T");
  private static final TypeName LIST = ParameterizedTypeName.get(ClassName.get(List.class), ANY);

  private Helpers() {}

  /** The Javadoc has a sentence, and then words for each parameter. */
  private static MethodSpec.Builder method(
      String name, TypeName result, String sentence, ParameterSpec... parameters) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .returns(result)
            .addJavadoc("$L\n\n", sentence);
    TypeName element = TypeNames.element(result);
    if (element.equals(ANY) || element.equals(LIST)) {
      method.addTypeVariable(ANY).addJavadoc("@param <T> a type\n");
    }
    for (ParameterSpec parameter : parameters) {
      method.addParameter(parameter).addJavadoc("@param $1N the $1N\n", parameter);
    }
    return method.addJavadoc("@return the result\n");
  }

  private static ParameterSpec parameter(TypeName type, String name) {
    return ParameterSpec.builder(type, name).build();
  }

  private static ParameterSpec array(TypeName item, String name) {
    return parameter(ArrayTypeName.of(item), name);
  }

  static MethodSpec failed() {
    return method(
            "failed",
            ANY,
            "Stands for a value that could not be worked out.",
            parameter(TypeNames.STRING, "field"))
        .addStatement("throw new $T(field + $S)", IllegalStateException.class, " has a build error")
        .build();
  }

  static MethodSpec join() {
    return method(
            "join",
            ANY,
            "Fills an array from its pieces.",
            parameter(ANY, "whole"),
            array(TypeNames.OBJECT, "pieces"))
        .varargs()
        .addStatement("int at = 0")
        .beginControlFlow("for ($T piece : pieces)", Object.class)
        .addStatement("int length = $T.getLength(piece)", java.lang.reflect.Array.class)
        .addStatement("$T.arraycopy(piece, 0, whole, at, length)", System.class)
        .addStatement("at += length")
        .endControlFlow()
        .addStatement("return whole")
        .build();
  }

  /**
   * The deprecated getBytes needs no charset and copies straight into the array, which halves the
   * time for a small table.
   */
  static MethodSpec bytes() {
    // It runs once, in the interpreter, where a loop in the place of these costs a tenth more.
    CodeBlock.Builder group = CodeBlock.builder();
    for (int shift = 1; shift <= Packing.GROUP; shift++) {
      group.addStatement(
          "words[k++] ^= ((high << $L) & 0x$LL) ^ 0x$LL",
          shift,
          Long.toHexString(Packing.HIGH_BITS),
          Long.toHexString(Packing.MASK));
    }
    return method(
            "bytes",
            ArrayTypeName.of(TypeName.BYTE),
            "Reads bytes from text that has their low seven bits, and then their high ones.",
            parameter(TypeName.INT, "length"),
            array(TypeNames.STRING, "parts"))
        .varargs()
        .addAnnotation(TypeNames.suppressing("deprecation"))
        .addStatement(
            "int groups = (length + $L) / $L", Packing.GROUP_BYTES - 1, Packing.GROUP_BYTES)
        .addStatement("long[] words = new long[8 * groups]")
        .addStatement("byte[] bytes = new byte[8 * words.length]")
        .addStatement("int at = 0")
        .beginControlFlow("for ($T part : parts)", String.class)
        .addStatement("part.getBytes(0, part.length(), bytes, at)")
        .addStatement("at += part.length()")
        .endControlFlow()
        .addStatement(
            "$T view = $T.wrap(bytes).order($T.LITTLE_ENDIAN).asLongBuffer()",
            LongBuffer.class,
            ByteBuffer.class,
            ByteOrder.class)
        .addStatement("view.duplicate().get(words)")
        .addStatement("int k = 0")
        .beginControlFlow("for (int next = words.length - groups; next < words.length; next++)")
        .addStatement("long high = words[next]")
        .addCode(group.build())
        .endControlFlow()
        .addStatement("view.put(words)")
        .addStatement("return $T.copyOf(bytes, length)", Arrays.class)
        .build();
  }

  /** For any primitive but byte. */
  static MethodSpec fromBytes(FieldType item) {
    TypeName type = TypeNames.of(item);
    MethodSpec.Builder method =
        method(
            item.name() + "s",
            ArrayTypeName.of(type),
            "Reads items from their bytes.",
            array(TypeName.BYTE, "bytes"));
    if (type.equals(TypeName.BOOLEAN)) {
      return fill(method, type, "bytes", CodeBlock.of("bytes[k] != 0"));
    }
    return method
        .addStatement("$1T[] items = new $1T[bytes.length / $2L]", type, Packing.width(item))
        .addStatement(
            "$T.wrap(bytes).order($T.LITTLE_ENDIAN).as$L$LBuffer().get(items)",
            ByteBuffer.class,
            ByteOrder.class,
            Character.toUpperCase(item.name().charAt(0)),
            item.name().substring(1))
        .addStatement("return items")
        .build();
  }

  static MethodSpec boxed(TypeName box) {
    return fill(
        method(
            "boxed", ArrayTypeName.of(box), "Boxes each item.", array(box.unbox(), "primitives")),
        box,
        "primitives",
        CodeBlock.of("$T.valueOf(primitives[k])", box));
  }

  private static MethodSpec fill(
      MethodSpec.Builder method, TypeName item, String source, CodeBlock value) {
    return method
        .addStatement("$1T[] items = new $1T[$2N.length]", item, source)
        .beginControlFlow("for (int k = 0; k < items.length; k++)")
        .addStatement("items[k] = $L", value)
        .endControlFlow()
        .addStatement("return items")
        .build();
  }

  static MethodSpec rows(TypeName item) {
    TypeName row = ArrayTypeName.of(item.isPrimitive() ? item : ANY);
    return method(
            "rows",
            ArrayTypeName.of(row),
            "Cuts items into rows, whose lengths repeat.",
            parameter(row, "items"),
            array(row, "rows"),
            array(TypeName.INT, "lengths"))
        .varargs()
        .addStatement("int at = 0")
        .beginControlFlow("for (int k = 0; k < rows.length; k++)")
        .addStatement(
            "rows[k] = $T.copyOfRange(items, at, at + lengths[k % lengths.length])", Arrays.class)
        .addStatement("at += rows[k].length")
        .endControlFlow()
        .addStatement("return rows")
        .build();
  }

  static MethodSpec list() {
    return method("list", LIST, "Makes a list that cannot be changed.", array(ANY, "items"))
        .addStatement(
            "return $T.unmodifiableList($T.asList(items))", Collections.class, Arrays.class)
        .build();
  }

  static MethodSpec lists() {
    return method(
            "lists",
            ArrayTypeName.of(LIST),
            "Makes a list of each row.",
            array(ArrayTypeName.of(ANY), "rows"),
            array(LIST, "lists"))
        .beginControlFlow("for (int k = 0; k < rows.length; k++)")
        .addStatement("lists[k] = list(rows[k])")
        .endControlFlow()
        .addStatement("return lists")
        .build();
  }
}
