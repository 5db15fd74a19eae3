package dev.ivory.engine.functions;

import static dev.ivory.internal.evaluation.Operation.MANY;
import static dev.ivory.internal.evaluation.Operation.Trait.ENTRYWISE;
import static dev.ivory.internal.evaluation.Operation.Trait.SPREADS;
import static dev.ivory.internal.evaluation.Operation.function;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Call;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Integers;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;

/** Java's operators on integers of any size, in two's complement, and its narrowing casts. */
final class Bits implements Family {
  /** The marks beside which a caret could be Java's xor. */
  static final Set<String> MARKS = Set.of("~", "<<", ">>", ">>>", "&", "|");

  @Override
  public List<Operation> operations() {
    return List.of(
        function("~", 1, in -> Value.Exact.of(in.integer(0).not())),
        Operation.of("&", 1, MANY, in -> fold(in, BigInteger::and), ENTRYWISE),
        Operation.of("|", 1, MANY, in -> fold(in, BigInteger::or), ENTRYWISE),
        Operation.of("xor", 1, MANY, in -> fold(in, BigInteger::xor), ENTRYWISE, SPREADS),
        function("<<", 2, Bits::shiftLeft),
        function(">>", 2, in -> Value.Exact.of(in.integer(0).shiftRight(in.size(1, 0)))),
        Operation.form(">>>", 2, 2, Bits::unsignedShift),
        function("bitCount", 1, in -> Value.Exact.of(in.integer(0).bitCount(), 1)),
        function("bitLength", 1, in -> Value.Exact.of(in.integer(0).bitLength(), 1)),
        function("reverseBits", 2, Bits::reverse),
        function("byte", 1, in -> Value.Exact.of(wrapped(in).byteValue(), 1)),
        function("short", 1, in -> Value.Exact.of(wrapped(in).shortValue(), 1)),
        function("int", 1, in -> Value.Exact.of(wrapped(in).intValue(), 1)),
        function("long", 1, in -> Value.Exact.of(wrapped(in).longValue(), 1)));
  }

  private static Value fold(Arguments in, BinaryOperator<BigInteger> operator) {
    BigInteger result = in.integer(0);
    for (int position = 1; position < in.size(); position++) {
      BigInteger next = in.integer(position);
      in.budget().spend(20 + Math.max(result.bitLength(), next.bitLength()) / 8);
      result = operator.apply(result, next);
    }
    return Value.Exact.of(result);
  }

  private static Value shiftLeft(Arguments in) {
    BigInteger value = in.integer(0);
    int distance = in.size(1, 0);
    return Value.Exact.of(
        value.signum() == 0 ? value : Integers.shiftLeft(value, distance, in.budget()));
  }

  private static Value unsignedShift(Call call) {
    throw new Failure(Tag.SYNTAX, ">>> needs a width; for an int, write (a & 0xFFFFFFFF) >> n");
  }

  private static Value reverse(Arguments in) {
    BigInteger value = in.integer(0);
    int count = in.size(1, 0);
    in.budget().allowBits(count);
    in.budget().spend(count, 10);
    byte[] bytes = new byte[count / 8 + 1];
    for (int bit = 0; bit < count; bit++) {
      if (value.testBit(count - 1 - bit)) {
        bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << (bit % 8));
      }
    }
    return Value.Exact.of(new BigInteger(1, bytes));
  }

  private static BigInteger wrapped(Arguments in) {
    BigInteger integer = in.numbers().toInteger(in.number(0));
    if (integer == null) {
      throw new Failure(
          Tag.TYPE,
          in.name() + " wraps only an integer; use floor, round or trunc first",
          in.place(0));
    }
    return integer;
  }
}
