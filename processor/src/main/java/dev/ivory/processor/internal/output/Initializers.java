package dev.ivory.processor.internal.output;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Code;
import dev.ivory.engine.Constant;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.JavaExpressions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The initialisers of one generated class, and the private members that they need. Code that is too
 * large for one method, or for one constant pool, moves into methods of nested classes.
 */
final class Initializers extends JavaExpressions {
  /** Leaves room in a constant pool of 65,535 entries for one more piece of any size. */
  private static final int LARGEST_CLASS = 30_000;

  private static final int SHORTEST_PACKED_ROW = 16;

  private final Set<String> takenNames;
  private final Imports imports;
  private final SortedMap<String, String> unpackers = new TreeMap<>();
  private final Map<String, List<String>> classes = new LinkedHashMap<>();
  private String className = "";
  private int classSize = LARGEST_CLASS;
  private int methodCount;
  private boolean joins;
  private boolean fails;

  Initializers(Set<String> takenNames, Imports imports) {
    this.takenNames = takenNames;
    this.imports = imports;
  }

  /** The generated class may not be able to name a type of the user's own. */
  static String typeOf(FieldType type) {
    boolean isNameable = type.element() != null || type.name().startsWith("java.");
    return (isNameable ? type.name() : "java.lang.Object") + "[]".repeat(type.dimensions());
  }

  Code of(Constant constant, FieldType type) {
    // The rows of a large matrix are packed, though each is short.
    return of(
        constant,
        type,
        count(constant) >= Packing.SHORTEST ? SHORTEST_PACKED_ROW : Packing.SHORTEST);
  }

  private static int count(Constant constant) {
    if (!(constant instanceof Constant.Array array)) {
      return 1;
    }
    int count = 0;
    for (Constant item : array.items()) {
      count += count(item);
    }
    return count;
  }

  private Code of(Constant constant, FieldType type, int shortestPacked) {
    if (!(constant instanceof Constant.Array array)) {
      return single(constant, type);
    }
    if (type.dimensions() == 1
        && type.isPrimitive()
        && type.isPrimitiveNumber()
        && array.items().size() >= shortestPacked) {
      Packing packing = new Packing(type.component());
      unpackers.put(type.name(), packing.unpacker(imports));
      return packing.call(array.items());
    }
    List<Code> items = new ArrayList<>();
    for (Constant item : array.items()) {
      items.add(of(item, type.component(), shortestPacked));
    }
    return array(items, typeOf(type.component()));
  }

  @Override
  protected String name(String type) {
    return imports.name(type);
  }

  @Override
  protected Code array(List<Code> items, String itemType) {
    String type = itemType + "[]";
    List<Code> pieces = new ArrayList<>();
    List<Code> current = new ArrayList<>();
    int size = 0;
    for (Code item : items) {
      if (size > LARGEST_PIECE) {
        pieces.add(extract(braced(current, type)));
        current = new ArrayList<>();
        size = 0;
      }
      current.add(small(item));
      size += current.get(current.size() - 1).size() + Code.ITEM_SIZE;
    }
    if (pieces.isEmpty()) {
      return braced(current, type);
    }
    pieces.add(extract(braced(current, type)));
    joins = true;
    Code calls = list(pieces, type);
    String empty = "new " + name(type).replaceFirst("\\[", "[" + items.size());
    return new Code(
        "join(" + empty + ", " + calls.text() + ")", type, calls.size() + 2 * Code.ITEM_SIZE);
  }

  private static Code braced(List<Code> items, String type) {
    Code list = list(items, type);
    return new Code("{" + list.text() + "}", type, list.size());
  }

  @Override
  protected Code extract(Code code) {
    if (classSize >= LARGEST_CLASS) {
      className = "Part" + (classes.size() + 1);
      while (takenNames.contains(className)) {
        className += "_";
      }
      classes.put(className, new ArrayList<>(List.of(Member.hiddenConstructor(className))));
      classSize = 0;
    }
    classSize += code.size() + Code.ITEM_SIZE;
    String call = "piece" + ++methodCount + "()";
    requireNonNull(classes.get(className))
        .add(
            Member.method(
                "Builds one piece.\n\n@return the piece",
                "static " + name(code.type()) + " " + call,
                "return " + expression(code) + ";"));
    return new Code(className + "." + call, code.type(), 3);
  }

  /** An expression of any type that throws. */
  String failure(String fieldName) {
    fails = true;
    return "failed(\"" + fieldName + "\")";
  }

  List<String> methods() {
    List<String> methods = new ArrayList<>(unpackers.values());
    if (joins) {
      methods.add(
          Member.method(
              "Fills an array.\n\n@param <T> the type of the result\n@param whole the array\n@param pieces its items in order\n@return the array",
              "private static <T> T join(T whole, " + name("java.lang.Object") + "... pieces)",
              """
          int filled = 0;
          for (%s piece : pieces) {
            int length = %s.getLength(piece);
            %s.arraycopy(piece, 0, whole, filled, length);
            filled += length;
          }
          return whole;"""
                  .formatted(
                      name("java.lang.Object"),
                      name("java.lang.reflect.Array"),
                      name("java.lang.System"))));
    }
    if (fails) {
      methods.add(
          Member.method(
              "Stands for a value that could not be worked out.\n\n@param <T> the type of the result\n@param field the field's name\n@return never",
              "private static <T> T failed(" + name("java.lang.String") + " field)",
              "throw new "
                  + name("java.lang.IllegalStateException")
                  + "(field + \" has a build error\");"));
    }
    return methods;
  }

  List<String> nestedClasses() {
    List<String> nested = new ArrayList<>();
    for (Map.Entry<String, List<String>> part : classes.entrySet()) {
      nested.add(
          Member.type(
              "Holds code that does not fit the limits of one class file.",
              GeneratedClass.marker(imports) + "private static final class " + part.getKey(),
              part.getValue()));
    }
    return nested;
  }
}
