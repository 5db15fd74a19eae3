package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.normal.Form;
import dev.ivory.internal.syntax.Node;
import java.math.BigInteger;
import java.util.List;

/** The values given to one operation. Asking for one as what it is not fails at its place. */
final class Arguments {
  private final Node.Call call;
  private final List<Value> values;
  private final Numbers numbers;

  Arguments(Node.Call call, List<Value> values, Numbers numbers) {
    this.call = call;
    this.values = values;
    this.numbers = numbers;
  }

  int size() {
    return values.size();
  }

  /** An integer no less than {@code least} that counts bits. */
  int size(int position, int least) {
    return integer(position, least).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  List<Value> values() {
    return values;
  }

  Span place(int position) {
    return call.arguments().get(position).span();
  }

  Value number(int position) {
    return checkNumber(values.get(position), position);
  }

  Value checkNumber(Value value, int position) {
    if (value instanceof Value.Items || value instanceof Value.Truth) {
      String found = value instanceof Value.Items ? "a list" : "a comparison";
      throw new Failure(Tag.TYPE, "a number is needed here, not " + found, place(position));
    }
    return value;
  }

  List<Value> numbersFrom(int first) {
    for (int position = first; position < size(); position++) {
      checkNumber(values.get(position), position);
    }
    return values.subList(first, size());
  }

  Value real(int position) {
    if (!numbers.isReal(number(position))) {
      throw new Failure(
          Tag.DOMAIN, call.operation() + " needs a real number, and this is none", place(position));
    }
    return values.get(position);
  }

  Form exact(int position) {
    try {
      return numbers.exact(number(position));
    } catch (Failure failure) {
      throw failure.at(place(position));
    }
  }

  BigInteger integer(int position) {
    BigInteger integer = numbers.toInteger(number(position));
    if (integer == null) {
      throw new Failure(Tag.DOMAIN, "an integer is needed here", place(position));
    }
    return integer;
  }

  BigInteger integer(int position, int least) {
    BigInteger integer = integer(position);
    if (integer.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new Failure(Tag.DOMAIN, "this must be at least " + least, place(position));
    }
    return integer;
  }

  long indeterminate(int position) {
    if (values.get(position) instanceof Value.Exact exact) {
      long[] symbols = exact.form().symbols();
      if (symbols.length == 1 && exact.form().equals(Form.ofSymbol(symbols[0]))) {
        return symbols[0];
      }
    }
    throw new Failure(Tag.DOMAIN, "an indeterminate, such as x, is needed here", place(position));
  }

  List<Value> listOfNumbers(int position) {
    List<Value> items = list(position);
    for (Value item : items) {
      checkNumber(item, position);
    }
    return items;
  }

  /** The item of one argument that another argument picks. */
  Value item(int listPosition, int indexPosition) {
    List<Value> items = list(listPosition);
    BigInteger index = integer(indexPosition);
    if (index.signum() < 0 || index.compareTo(BigInteger.valueOf(items.size())) >= 0) {
      throw new Failure(
          Tag.DOMAIN,
          "the index is outside a list of length " + items.size() + "; the first index is 0",
          place(indexPosition));
    }
    return items.get(index.intValue());
  }

  private List<Value> list(int position) {
    if (values.get(position) instanceof Value.Items items) {
      return items.values();
    }
    throw new Failure(Tag.TYPE, "a list is needed here", place(position));
  }
}
