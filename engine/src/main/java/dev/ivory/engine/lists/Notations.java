package dev.ivory.engine.lists;

import static dev.ivory.internal.evaluation.Operation.function;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Roundings;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** Between numbers, their digits and texts. */
public final class Notations implements Family {
  /** What an item of a list of small integers takes. */
  private static final long BYTES_PER_DIGIT = 64;

  @Override
  public List<Operation> operations() {
    return List.of(
        function("toDigits", 3, Notations::toDigits),
        Operation.of("fromDigits", 2, 2, Notations::fromDigits),
        Operation.of("text", 1, 1, Notations::text),
        Operation.of("utf8", 1, 1, Notations::utf8),
        function("hex", 2, Notations::hex),
        function("decimal", 2, Notations::decimal),
        Operation.of("parseInt", 2, 2, Notations::parseInt));
  }

  private static BigInteger natural(Arguments in) {
    BigInteger number = in.integer(0);
    if (number.signum() < 0) {
      throw new Failure(
          Tag.RANGE,
          "this is negative; for its two's complement, write mod(n, 2^bits)",
          in.place(0));
    }
    return number;
  }

  private static Failure doesNotFit(int count, Arguments in) {
    return new Failure(
        Tag.RANGE,
        "this does not fit in " + count + (count == 1 ? " digit" : " digits"),
        in.place(0));
  }

  private static Value toDigits(Arguments in) {
    BigInteger number = natural(in);
    BigInteger base = in.integer(1, 2);
    int count = in.size(2, 0);
    in.budget().keep(BYTES_PER_DIGIT * count + number.bitLength() / 8);
    // The base has at least so many bits, so all later digits are zero.
    int significant = number.bitLength() / (base.bitLength() - 1) + 1;
    List<Value> digits = new ArrayList<>();
    split(number, base, significant, digits, in.budget());
    while (digits.size() > count) {
      if (!digits.remove(digits.size() - 1).equals(Value.Exact.ZERO)) {
        throw doesNotFit(count, in);
      }
    }
    digits.addAll(Collections.nCopies(count - digits.size(), Value.Exact.ZERO));
    return Value.Items.of(digits);
  }

  /** By halves, since one division for each digit would take quadratic time. */
  private static void split(
      BigInteger number, BigInteger base, int count, List<Value> digits, Budget budget) {
    budget.spend(BYTES_PER_DIGIT);
    if (count == 1 || number.signum() == 0) {
      digits.addAll(Collections.nCopies(count, Value.Exact.of(number)));
      return;
    }
    BigInteger[] parts =
        Integers.divideAndRemainder(number, Integers.pow(base, count / 2, budget), budget);
    split(parts[1], base, count / 2, digits, budget);
    split(parts[0], base, count - count / 2, digits, budget);
  }

  private static Value fromDigits(Arguments in) {
    BigInteger base = in.integer(1, 2);
    List<BigInteger> digits = integers(in, base, "a digit");
    return digits.isEmpty() ? Value.Exact.ZERO : Value.Exact.of(join(digits, base, in.budget()));
  }

  private static BigInteger join(List<BigInteger> digits, BigInteger base, Budget budget) {
    int half = digits.size() / 2;
    if (half == 0) {
      return digits.get(0);
    }
    BigInteger high = join(digits.subList(half, digits.size()), base, budget);
    BigInteger low = join(digits.subList(0, half), base, budget);
    return high.signum() == 0
        ? low
        : Integers.multiply(high, Integers.pow(base, half, budget), budget).add(low);
  }

  /** The items of the first argument, which are integers from 0 up to an end. */
  private static List<BigInteger> integers(Arguments in, BigInteger end, String noun) {
    List<Value> items = Lists.items(in, 0);
    in.budget().spend(items.size(), BYTES_PER_DIGIT);
    List<BigInteger> integers = new ArrayList<>();
    for (Value item : items) {
      BigInteger integer = in.with(List.of(item)).integer(0);
      if (integer.signum() < 0 || integer.compareTo(end) >= 0) {
        throw new Failure(
            Tag.RANGE,
            noun
                + " must be from 0 to "
                + Glance.at(Value.Exact.of(end.subtract(BigInteger.ONE)))
                + ", and ["
                + integers.size()
                + "] is "
                + Glance.at(Value.Exact.of(integer)),
            in.place(0));
      }
      integers.add(integer);
    }
    return integers;
  }

  private static Value text(Arguments in) {
    in.budget().keep(2L * Lists.items(in, 0).size());
    StringBuilder text = new StringBuilder();
    integers(in, BigInteger.valueOf(Character.MAX_VALUE + 1), "a UTF-16 code unit")
        .forEach(code -> text.append((char) code.intValue()));
    return Text.of(text.toString());
  }

  private static String string(Arguments in) {
    String text = Text.in(in.get(0));
    if (text == null) {
      throw new Failure(Tag.TYPE, "a text is needed here, not " + in.get(0).noun(), in.place(0));
    }
    return text;
  }

  private static Value utf8(Arguments in) {
    String text = string(in);
    in.budget().keep(3 * BYTES_PER_DIGIT * text.length());
    if (!UTF_8.newEncoder().canEncode(text)) {
      throw new Failure(
          Tag.DOMAIN, "this text has a lone surrogate, which UTF-8 cannot hold", in.place(0));
    }
    List<Value> bytes = new ArrayList<>();
    for (byte unit : text.getBytes(UTF_8)) {
      bytes.add(Value.Exact.of(Byte.toUnsignedInt(unit), 1));
    }
    return Value.Items.of(bytes);
  }

  private static Value hex(Arguments in) {
    BigInteger number = natural(in);
    int width = in.size(1, 0);
    if (number.bitLength() > 4L * width) {
      throw doesNotFit(width, in);
    }
    in.budget().keep(8L * width);
    String digits = "0".repeat(width) + HexFormat.of().formatHex(number.toByteArray());
    return Text.of(digits.substring(digits.length() - width));
  }

  private static Value decimal(Arguments in) {
    BigDecimal rounded =
        Roundings.toScale(in.real(0), in.size(1, 0), RoundingMode.HALF_EVEN, in.numbers());
    long bits = rounded.unscaledValue().bitLength();
    in.budget().spend(8, Budget.productCost(bits, bits));
    in.budget().keep(bits + 2L * rounded.scale());
    return Text.of(rounded.toPlainString());
  }

  /** Like {@code BigInteger}'s constructor, it takes a sign and the digits of any script. */
  private static Value parseInt(Arguments in) {
    String text = string(in);
    int radix = in.size(1, Character.MIN_RADIX);
    if (radix > Character.MAX_RADIX) {
      throw new Failure(Tag.DOMAIN, "this must be at most " + Character.MAX_RADIX, in.place(1));
    }
    String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
    in.budget().spend(digits.length(), BYTES_PER_DIGIT);
    List<BigInteger> values = new ArrayList<>();
    for (int at = digits.length() - 1;
        at >= 0 && Character.digit(digits.charAt(at), radix) >= 0;
        at--) {
      values.add(BigInteger.valueOf(Character.digit(digits.charAt(at), radix)));
    }
    if (values.isEmpty() || values.size() < digits.length()) {
      throw new Failure(
          Tag.DOMAIN, Glance.at(in.get(0)) + " is no integer in radix " + radix, in.place(0));
    }
    BigInteger size = join(values, BigInteger.valueOf(radix), in.budget());
    return Value.Exact.of(text.startsWith("-") ? size.negate() : size);
  }
}
