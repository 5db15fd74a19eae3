package dev.ivory.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * An expression, and what it will take of a class file.
 *
 * @param size a bound on both its bytes of bytecode and its entries in the constant pool
 * @param width its columns if it is a literal, and else 0
 * @param isBraces whether it is an array initialiser, which can stand only in a declaration
 */
record SizedCode(CodeBlock code, TypeName type, int size, int width, boolean isBraces) {
  /** No more than a load, a call, and the pool entries for a constant. */
  static final int ITEM_SIZE = 10;

  private static final int LINE_WIDTH = 80;

  static SizedCode of(CodeBlock code, TypeName type, int size) {
    return new SizedCode(code, type, size, 0, false);
  }

  static SizedCode literal(String text, TypeName type, int size) {
    return new SizedCode(CodeBlock.of("$L", text), type, size, text.length(), false);
  }

  /** Items with commas. Literals fill their lines, and each other item has a line of its own. */
  static SizedCode list(List<SizedCode> items, TypeName type) {
    CodeBlock.Builder list = CodeBlock.builder();
    int size = ITEM_SIZE;
    int column = 0;
    boolean wraps = false;
    for (SizedCode item : items) {
      int width = item.width > 0 ? item.width + ", ".length() : LINE_WIDTH / 2 + 1;
      boolean breaks = column > 0 && column + width > LINE_WIDTH;
      if (column > 0) {
        list.add(breaks ? ",\n" : ", ");
      }
      list.add(item.code);
      column = (breaks ? 0 : column) + width;
      wraps |= breaks;
      size += item.size + ITEM_SIZE;
    }
    return of(wraps ? onOwnLines(list.build()) : list.build(), type, size);
  }

  static SizedCode braces(List<SizedCode> items, TypeName arrayType) {
    SizedCode list = list(items, arrayType);
    SizedCode braces =
        new SizedCode(CodeBlock.of("{$L}", list.code), arrayType, list.size, 0, true);
    return TypeNames.element(arrayType) instanceof ParameterizedTypeName
        ? of(braces.expression(), arrayType, list.size)
        : braces;
  }

  /** Indented, to go between brackets. */
  static CodeBlock onOwnLines(CodeBlock code) {
    return CodeBlock.of("\n$>$L$<\n", code);
  }

  /** Code that can stand outside a declaration too. */
  CodeBlock expression() {
    return isBraces ? CodeBlock.of("$L $L", TypeNames.newArray(type, ""), code) : code;
  }

  /** A call of a method on this, whose result has the same type. */
  SizedCode call(String method, SizedCode... arguments) {
    return invocation(CodeBlock.of("$L.$N", code, method), type, size + ITEM_SIZE, arguments);
  }

  static SizedCode invocation(CodeBlock callee, TypeName type, int size, SizedCode... arguments) {
    CodeBlock.Builder call = CodeBlock.builder().add(callee).add("(");
    int total = size;
    for (int k = 0; k < arguments.length; k++) {
      call.add(k == 0 ? "$L" : ", $L", arguments[k].expression());
      total += arguments[k].size;
    }
    return of(call.add(")").build(), type, total);
  }
}
