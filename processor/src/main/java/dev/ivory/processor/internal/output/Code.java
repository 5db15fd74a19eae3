package dev.ivory.processor.internal.output;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/**
 * A piece of generated Java.
 *
 * @param block an expression, or the braces of an array initialiser
 * @param size a bound on both its bytes of bytecode and its entries in the constant pool
 */
record Code(CodeBlock block, TypeName type, int size, boolean isArrayInitializer) {
  /** No more than a load, a call, and the pool entries for a constant. */
  static final int ITEM_SIZE = 10;

  static Code of(TypeName type, int size, String format, Object... arguments) {
    return new Code(CodeBlock.of(format, arguments), type, size, false);
  }

  CodeBlock expression() {
    return isArrayInitializer ? CodeBlock.of("new $T $L", type, block) : block;
  }
}
