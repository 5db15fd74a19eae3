package dev.ivory.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.ivory.engine.Literals;
import dev.ivory.internal.normal.Form;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/**
 * The Java expression for each kind of constant. A subclass says how types are named, and where
 * code goes that is too large for its place.
 */
abstract class Expressions {
  /** Well inside the 65,535 bytes of a method, which the JIT compiler and javac also welcome. */
  static final int LARGEST_PIECE = 8_000;

  private static final ClassName BIG_INTEGER = ClassName.get("java.math", "BigInteger");

  /** How code names a class. */
  abstract CodeBlock name(ClassName type);

  /** A short call that gives the same value. */
  abstract SizedCode extract(SizedCode code);

  /** An array of any length. */
  abstract SizedCode array(List<SizedCode> items, TypeName itemType);

  /** A constant that is no array. */
  final SizedCode single(Object constant, TypeName type) {
    if (constant instanceof Form form) {
      return new ExactExpressions(this).of(form);
    }
    if (constant instanceof BigDecimal decimal) {
      return bigDecimal(decimal);
    }
    if (constant instanceof BigInteger integer) {
      return bigInteger(integer);
    }
    if (constant instanceof Duration time) {
      return SizedCode.of(
          CodeBlock.of("$L.$L", name((ClassName) type), Literals.factoryCall(time)),
          type,
          2 * SizedCode.ITEM_SIZE);
    }
    if (constant instanceof Number number && !Double.isFinite(number.doubleValue())) {
      return SizedCode.of(
          CodeBlock.of(
              "$L.$N", name((ClassName) type.box()), Literals.nonFinite(number.doubleValue())),
          type,
          SizedCode.ITEM_SIZE);
    }
    return constant instanceof String text
        ? string(text)
        : SizedCode.literal(Literals.of(constant), type, SizedCode.ITEM_SIZE);
  }

  final SizedCode small(SizedCode code) {
    return code.size() > LARGEST_PIECE ? extract(code) : code;
  }

  static SizedCode string(String text) {
    // JavaPoet breaks a literal at each line break, and leaves those of Unicode unescaped.
    boolean isOneLine =
        text.indexOf('\n') < 0 && text.indexOf('\u2028') < 0 && text.indexOf('\u2029') < 0;
    return new SizedCode(
        isOneLine ? CodeBlock.of("$S", text) : CodeBlock.of("$L", Literals.of(text)),
        TypeNames.STRING,
        SizedCode.ITEM_SIZE,
        text.length() + 2,
        false);
  }

  static SizedCode integer(long value) {
    return SizedCode.literal(Literals.integer(value), TypeName.LONG, SizedCode.ITEM_SIZE / 2);
  }

  static boolean fitsLong(BigInteger value) {
    return value.bitLength() < Long.SIZE;
  }

  /** A longer integer than one string holds is put together from its high and its low bits. */
  final SizedCode bigInteger(BigInteger value) {
    if (fitsLong(value)) {
      return factory(BIG_INTEGER, "valueOf", integer(value.longValue()));
    }
    if (value.bitLength() <= Literals.LONGEST_INTEGER_BITS) {
      return construct(BIG_INTEGER, string(value.toString()));
    }
    int half = value.bitLength() / 2;
    BigInteger high = value.shiftRight(half);
    return bigInteger(high)
        .call("shiftLeft", integer(half))
        .call("add", bigInteger(value.subtract(high.shiftLeft(half))));
  }

  private SizedCode bigDecimal(BigDecimal value) {
    ClassName type = ClassName.get("java.math", "BigDecimal");
    return value.unscaledValue().bitLength() <= Literals.LONGEST_INTEGER_BITS
        ? construct(type, string(value.toString()))
        : construct(type, bigInteger(value.unscaledValue()), integer(value.scale()));
  }

  final SizedCode construct(ClassName type, SizedCode... arguments) {
    return SizedCode.invocation(
        CodeBlock.of("new $L", name(type)), type, SizedCode.ITEM_SIZE, arguments);
  }

  /** A call of a static method that gives its own class. */
  final SizedCode factory(ClassName type, String method, SizedCode... arguments) {
    return SizedCode.of(name(type), type, 0).call(method, arguments);
  }
}
