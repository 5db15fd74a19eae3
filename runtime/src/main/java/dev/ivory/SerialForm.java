package dev.ivory;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Blade;
import dev.ivory.internal.normal.Divisors;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.normal.Product;
import dev.ivory.internal.normal.Surd;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.internal.polynomials.Symbols;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every value is serialized as. Reading multiplies and adds the parts anew, so that any bytes
 * give a value in normal form or an exception.
 *
 * <p>This class's name and the format are promised for ever. Counts and indices are ints:
 *
 * <pre>
 * value   = byte 1, sum (the numerator), sum (the denominator)
 * sum     = count, that many terms
 * term    = integer, count, that many roots, count, that many symbols
 * root    = integer (a prime), long and long (the numerator and denominator of its exponent)
 * symbol  = UTF (an indeterminate or a unit, as it prints), int (its exponent)
 * integer = count, that many bytes in big-endian two's complement
 * </pre>
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  /** Each so many bytes earn one more standard budget, so that only forged streams run out. */
  private static final int BYTES_PER_BUDGET = 1 << 10;

  private transient @Nullable Form form;
  private transient long bytesRead;

  SerialForm(Form form) {
    this.form = form;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeByte(VERSION);
    Form value = requireNonNull(form);
    writeSum(value.top(), out);
    writeSum(value.denominator().top(), out);
  }

  private static void writeSum(Sum<Product> sum, ObjectOutputStream out) throws IOException {
    out.writeInt(sum.size());
    for (int term = 0; term < sum.size(); term++) {
      writeInteger(sum.coefficient(term), out);
      Surd root = sum.basis(term).root();
      out.writeInt(root.size());
      for (int k = 0; k < root.size(); k++) {
        writeInteger(root.prime(k), out);
        out.writeLong(root.numerator(k));
        out.writeLong(root.denominator(k));
      }
      Monomial monomial = sum.basis(term).monomial();
      Blade blade = sum.basis(term).blade();
      out.writeInt(monomial.weight() + blade.grade());
      for (int k = 0; k < monomial.weight(); k++) {
        out.writeUTF(Symbols.name(monomial.symbol(k)));
        out.writeInt(monomial.exponent(k));
      }
      for (int k = 0; k < blade.grade(); k++) {
        out.writeUTF(Symbols.name(blade.unit(k)));
        out.writeInt(1);
      }
    }
  }

  private static void writeInteger(BigInteger integer, ObjectOutputStream out) throws IOException {
    byte[] bytes = integer.toByteArray();
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    require(in.readByte() == VERSION, "its format is unknown");
    try {
      Form top = readSum(in);
      Form bottom = readSum(in);
      require(Divisors.isRationalPolynomial(bottom), "its denominator has a root or a unit");
      form = top.divide(bottom, budget());
    } catch (ArithmeticException | IllegalArgumentException cause) {
      InvalidObjectException invalid = invalid(String.valueOf(cause.getMessage()));
      invalid.initCause(cause);
      throw invalid;
    }
  }

  private Form readSum(ObjectInputStream in) throws IOException {
    List<Form> terms = new ArrayList<>();
    for (int left = readCount(in); left > 0; left--) {
      Term term = Term.of(readInteger(in));
      for (int roots = readCount(in); roots > 0; roots--) {
        BigInteger prime = readInteger(in);
        long numerator = in.readLong();
        long denominator = in.readLong();
        require(0 < numerator && numerator < denominator, "a root's exponent is out of range");
        term = term.timesRoot(prime, Rational.of(numerator, denominator));
      }
      for (int symbols = readCount(in); symbols > 0; symbols--) {
        String name = in.readUTF();
        int exponent = in.readInt();
        boolean unit = Symbols.isUnit(Symbols.parse(name)) && exponent == 1;
        term = unit ? term.timesUnit(name) : term.timesIndeterminate(name, exponent);
      }
      terms.add(term.form());
      bytesRead += term.form().bytes() / 8;
    }
    return Form.sum(terms, Budget.UNLIMITED);
  }

  private static BigInteger readInteger(ObjectInputStream in) throws IOException {
    int length = readCount(in);
    byte[] bytes = in.readNBytes(length); // Grows with what arrives, whatever the count claims.
    require(bytes.length == length, "it ends early");
    return new BigInteger(bytes);
  }

  private static int readCount(ObjectInputStream in) throws IOException {
    int count = in.readInt();
    require(count >= 0, "a count is negative");
    return count;
  }

  private Budget budget() {
    return Budget.times((int) Math.min(1 << 20, 1 + bytesRead / BYTES_PER_BUDGET));
  }

  private Object readResolve() throws InvalidObjectException {
    if (form == null) {
      throw invalid("it has no data");
    }
    return FormValues.of(form);
  }

  /** Thrown from here, so that verifying {@link Radical} loads no exception class. */
  @SuppressWarnings("DoNotCallSuggester") // Only serialization leads here.
  static Object refuseDirectRead() throws InvalidObjectException {
    throw new InvalidObjectException("a value is only read through its serial form");
  }

  private static void require(boolean condition, String otherwise) throws InvalidObjectException {
    if (!condition) {
      throw invalid(otherwise);
    }
  }

  private static InvalidObjectException invalid(String reason) {
    return new InvalidObjectException("not an Ivory value: " + reason);
  }
}
