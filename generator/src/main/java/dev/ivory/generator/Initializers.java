package dev.ivory.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Result;
import java.util.ArrayList;
import java.util.HashSet;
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
    if (constant instanceof Result.NewObject object) {
      SizedCode[] arguments = new SizedCode[object.arguments().size()];
      for (int k = 0; k < arguments.length; k++) {
        arguments[k] =
            argument(object.arguments().get(k), object.parameters().get(k), arguments.length);
      }
      return construct((ClassName) TypeNames.of(type), arguments);
    }
    if (!(constant instanceof List<?> items)) {
      return single(constant, TypeNames.of(type));
    }
    SizedCode array = arrayOf(items, type.component());
    return type.dimensions() > 0 ? array : call(Helpers.list(), TypeNames.of(type), array);
  }

  /** It has just the parameter's type, so that no other constructor is more specific. */
  private SizedCode argument(Object constant, FieldType parameter, int count) {
    SizedCode code = of(constant, parameter);
    code = code.size() > LARGEST_PIECE / count ? extract(code) : code;
    TypeName type = TypeNames.of(parameter);
    TypeName bare = type.isBoxedPrimitive() ? type.unbox() : type;
    if (!code.type().equals(type)
        || List.of(TypeName.BYTE, TypeName.SHORT, TypeName.CHAR).contains(bare)) {
      code = SizedCode.of(CodeBlock.of("($T) $L", bare, code.code()), bare, code.size());
    }
    return type.isBoxedPrimitive() ? factory((ClassName) type, "valueOf", code) : code;
  }

  private SizedCode arrayOf(List<?> items, FieldType item) {
    FieldType element = item.element();
    if ((element.isPrimitiveNumber() || element.unboxedName().equals("boolean"))
        && count(items) >= Packing.SHORTEST) {
      return packed(items, item);
    }
    List<SizedCode> codes = new ArrayList<>();
    for (Object constant : items) {
      codes.add(of(constant, item));
    }
    return array(codes, TypeNames.of(item));
  }

  private static int count(List<?> items) {
    if (items.isEmpty() || !(items.get(0) instanceof List)) {
      return items.size();
    }
    int count = 0;
    for (Object row : items) {
      count += count((List<?>) row);
    }
    return count;
  }

  /** All the primitives are packed together, however short the rows. */
  private SizedCode packed(List<?> items, FieldType item) {
    TypeName type = ArrayTypeName.of(TypeNames.of(item));
    if (item.hasItems()) {
      return packedRows(items, item);
    }
    if (!item.isPrimitive()) {
      return call(
          Helpers.boxed(TypeNames.of(item)),
          type,
          packed(items, FieldType.of(item.unboxedName(), 0)));
    }
    SizedCode bytes =
        call(Helpers.bytes(), ArrayTypeName.of(TypeName.BYTE), Packing.arguments(items, item));
    return item.name().equals("byte") ? bytes : call(Helpers.fromBytes(item), type, bytes);
  }

  private SizedCode packedRows(List<?> rows, FieldType row) {
    List<Object> all = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (Object items : rows) {
      all.addAll((List<?>) items);
      lengths.add(((List<?>) items).size());
    }
    TypeName item = TypeNames.of(row.component());
    SizedCode empty = emptyArray(ArrayTypeName.of(item), rows.size());
    SizedCode arrays =
        call(
            Helpers.rows(item),
            empty.type(),
            packed(all, row.component()),
            empty,
            new HashSet<>(lengths).size() == 1
                ? integer(lengths.get(0))
                : small(arrayOf(lengths, FieldType.of("int", 0))));
    if (row.dimensions() > 0) {
      return arrays;
    }
    helper(Helpers.list());
    SizedCode lists = emptyArray(TypeNames.of(row), rows.size());
    return call(Helpers.lists(), lists.type(), arrays, lists);
  }

  private SizedCode call(MethodSpec method, TypeName result, SizedCode... arguments) {
    return SizedCode.invocation(
        CodeBlock.of("$N", helper(method)), result, SizedCode.ITEM_SIZE, arguments);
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
    return call(
        Helpers.join(), type, emptyArray(itemType, items.size()), SizedCode.list(pieces, type));
  }

  private static SizedCode emptyArray(TypeName itemType, int length) {
    TypeName type = ArrayTypeName.of(itemType);
    return SizedCode.of(
        TypeNames.newArray(type, Integer.toString(length)), type, SizedCode.ITEM_SIZE);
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
    return call(Helpers.failed(), TypeNames.OBJECT, string(fieldName)).code();
  }

  private MethodSpec helper(MethodSpec method) {
    helpers.putIfAbsent(method.name() + " " + method.parameters().get(0).type(), method);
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
