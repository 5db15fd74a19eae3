package dev.ivory.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.ivory.engine.FieldType;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;

/**
 * The initialisers of one generated class, and the private members that they need. Code that is too
 * large for one method, or for one constant pool, moves into methods of nested classes.
 */
final class Initializers extends Expressions {
  /** Leaves room in a constant pool of 65,535 entries for one more piece of any size. */
  private static final int LARGEST_CLASS = 30_000;

  private static final int SHORTEST_PACKED_ROW = 16;

  private final NameAllocator names;
  private final SortedMap<String, MethodSpec> helpers = new TreeMap<>();
  private final List<TypeSpec.Builder> parts = new ArrayList<>();
  private String partName = "";
  private int partSize = LARGEST_CLASS;
  private int pieceCount;

  /** The allocator knows the names that a nested class must not have. */
  Initializers(NameAllocator names) {
    this.names = names;
  }

  SizedCode of(Object constant, FieldType type) {
    // The rows of a large matrix are packed, though each is short.
    return of(
        constant,
        type,
        count(constant) >= Packing.SHORTEST ? SHORTEST_PACKED_ROW : Packing.SHORTEST);
  }

  private static int count(Object constant) {
    if (!(constant instanceof List<?> items)) {
      return 1;
    }
    int count = 0;
    for (Object item : items) {
      count += count(item);
    }
    return count;
  }

  private SizedCode of(Object constant, FieldType type, int shortestPacked) {
    if (!(constant instanceof List<?> items)) {
      return single(constant, TypeNames.of(type));
    }
    FieldType itemType = type.component();
    if (type.dimensions() == 1
        && type.isPrimitive()
        && type.isPrimitiveNumber()
        && items.size() >= shortestPacked) {
      Packing packing = new Packing(itemType);
      if (!helpers.containsKey(packing.methodName())) {
        helpers.put(packing.methodName(), packing.unpacker());
      }
      return packing.call(items);
    }
    List<SizedCode> codes = new ArrayList<>();
    for (Object item : items) {
      codes.add(of(item, itemType, shortestPacked));
    }
    return array(codes, TypeNames.of(itemType));
  }

  @Override
  CodeBlock name(ClassName type) {
    return CodeBlock.of("$T", type);
  }

  @Override
  SizedCode array(List<SizedCode> items, TypeName itemType) {
    TypeName type = ArrayTypeName.of(itemType);
    List<SizedCode> pieces = new ArrayList<>();
    List<SizedCode> current = new ArrayList<>();
    int size = 0;
    for (SizedCode item : items) {
      if (size > LARGEST_PIECE) {
        pieces.add(extract(SizedCode.braces(current, type)));
        current = new ArrayList<>();
        size = 0;
      }
      current.add(small(item));
      size += current.get(current.size() - 1).size() + SizedCode.ITEM_SIZE;
    }
    if (pieces.isEmpty()) {
      return SizedCode.braces(current, type);
    }
    pieces.add(extract(SizedCode.braces(current, type)));
    SizedCode calls = SizedCode.list(pieces, type);
    return SizedCode.of(
        CodeBlock.of(
            "$N($L, $L)", helper(joiner()), emptyArray(itemType, items.size()), calls.code()),
        type,
        calls.size() + 2 * SizedCode.ITEM_SIZE);
  }

  private static CodeBlock emptyArray(TypeName itemType, int length) {
    return itemType instanceof ArrayTypeName row
        ? CodeBlock.of("$L[]", emptyArray(row.componentType(), length))
        : CodeBlock.of("new $T[$L]", itemType, length);
  }

  @Override
  SizedCode extract(SizedCode code) {
    if (partSize >= LARGEST_CLASS) {
      partName = names.newName("Part" + (parts.size() + 1));
      parts.add(
          GeneratedClass.holder(partName)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .addJavadoc("Holds code that does not fit the limits of one class file.\n"));
      partSize = 0;
    }
    partSize += code.size() + SizedCode.ITEM_SIZE;
    MethodSpec piece =
        MethodSpec.methodBuilder("piece" + ++pieceCount)
            .addJavadoc("Builds one piece.\n\n@return the piece\n")
            .addModifiers(Modifier.STATIC)
            .returns(code.type())
            .addCode("return $L;\n", code.expression())
            .build();
    parts.get(parts.size() - 1).addMethod(piece);
    return SizedCode.of(CodeBlock.of("$N.$N()", partName, piece), code.type(), 3);
  }

  /** An expression of any type that throws. */
  CodeBlock failure(String fieldName) {
    TypeVariableName any = TypeVariableName.get("T");
    MethodSpec failed =
        MethodSpec.methodBuilder("failed")
            .addJavadoc("Stands for a value that could not be worked out.\n\n")
            .addJavadoc(
                "@param <T> the type of the result\n@param field the field's name\n@return never\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
            .addTypeVariable(any)
            .returns(any)
            .addParameter(TypeNames.STRING, "field")
            .addStatement(
                "throw new $T(field + $S)", IllegalStateException.class, " has a build error")
            .build();
    return CodeBlock.of("$N($S)", helper(failed), fieldName);
  }

  private static MethodSpec joiner() {
    TypeVariableName array = TypeVariableName.get("T");
    return MethodSpec.methodBuilder("join")
        .addJavadoc(
            "Fills an array.\n\n@param <T> the type of the result\n@param whole the array\n")
        .addJavadoc("@param pieces its items in order\n@return the array\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .addTypeVariable(array)
        .returns(array)
        .addParameter(array, "whole")
        .addParameter(Object[].class, "pieces")
        .varargs()
        .addStatement("int filled = 0")
        .beginControlFlow("for ($T piece : pieces)", Object.class)
        .addStatement("int length = $T.getLength(piece)", java.lang.reflect.Array.class)
        .addStatement("$T.arraycopy(piece, 0, whole, filled, length)", System.class)
        .addStatement("filled += length")
        .endControlFlow()
        .addStatement("return whole")
        .build();
  }

  private MethodSpec helper(MethodSpec method) {
    helpers.putIfAbsent(method.name(), method);
    return method;
  }

  /** Adds the members that the initialisers so far call. */
  void addTo(TypeSpec.Builder type) {
    type.addMethods(helpers.values());
    for (TypeSpec.Builder part : parts) {
      type.addType(part.build());
    }
  }
}
