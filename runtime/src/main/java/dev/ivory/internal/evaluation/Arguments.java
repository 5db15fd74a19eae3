package dev.ivory.internal.evaluation;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.normal.Form;
import java.math.BigInteger;
import java.util.List;

/** The values given to one operation. Asking for one as what it is not fails at its place. */
public final class Arguments {
  private final Plan plan;
  private final List<Value> values;
  private final Numbers numbers;

  Arguments(Plan plan, List<Value> values, Numbers numbers) {
    this.plan = plan;
    this.values = values;
    this.numbers = numbers;
  }

  /** The same call on other values, such as entries of these. */
  public Arguments with(List<Value> others) {
    return new Arguments(plan, others, numbers);
  }

  /** The same call, worked out with other numbers. */
  public Arguments with(Numbers others) {
    return new Arguments(plan, values, others);
  }

  /** The operation as it is written. */
  public String name() {
    return plan.name;
  }

  /** The operation that gives an argument, as it is written. */
  public String name(int position) {
    return plan.arguments[position].name;
  }

  public Numbers numbers() {
    return numbers;
  }

  public Budget budget() {
    return numbers.budget();
  }

  public int size() {
    return values.size();
  }

  /** An integer no less than {@code least} that counts something in memory. */
  public int size(int position, int least) {
    return integer(position, least).min(BigInteger.valueOf(Integer.MAX_VALUE)).intValue();
  }

  public List<Value> values() {
    return values;
  }

  public Value get(int position) {
    return values.get(position);
  }

  /** The entries of a list that stands for all arguments share its place. */
  public Span place(int position) {
    return plan.arguments[Math.min(position, plan.arguments.length - 1)].span;
  }

  public boolean holds(int position) {
    if (!(values.get(position) instanceof Value.Truth truth)) {
      throw new Failure(Tag.TYPE, "a comparison is needed here", place(position));
    }
    return truth == Value.Truth.TRUE;
  }

  public Value number(int position) {
    return checkNumber(values.get(position), position);
  }

  public Value checkNumber(Value value, int position) {
    if (!value.isNumber()) {
      throw new Failure(
          value.misuse(), "a number is needed here, not " + value.noun(), place(position));
    }
    return value;
  }

  public List<Value> numbersFrom(int first) {
    for (int position = first; position < size(); position++) {
      checkNumber(values.get(position), position);
    }
    return first == 0 ? values : values.subList(first, size());
  }

  public Value real(int position) {
    Value value = number(position);
    value = numbers.isReal(value) ? value : numbers.simplified(value);
    if (!numbers.isReal(value)) {
      throw notReal(plan.name, place(position));
    }
    return value;
  }

  public static Failure notReal(String operation, Span place) {
    return new Failure(Tag.DOMAIN, operation + " needs a real number, and this is none", place);
  }

  public Form exact(int position) {
    try {
      return numbers.exact(number(position));
    } catch (Failure failure) {
      throw failure.at(place(position));
    }
  }

  public BigInteger integer(int position) {
    BigInteger integer = numbers.toInteger(number(position));
    if (integer == null) {
      throw new Failure(Tag.DOMAIN, "an integer is needed here", place(position));
    }
    return integer;
  }

  public BigInteger integer(int position, int least) {
    BigInteger integer = integer(position);
    if (integer.compareTo(BigInteger.valueOf(least)) < 0) {
      throw new Failure(Tag.DOMAIN, "this must be at least " + least, place(position));
    }
    return integer;
  }

  public long indeterminate(int position) {
    if (values.get(position) instanceof Value.Exact exact) {
      long[] symbols = exact.form().symbols();
      if (symbols.length == 1 && exact.form().equals(Form.ofSymbol(symbols[0]))) {
        return symbols[0];
      }
    }
    throw new Failure(Tag.DOMAIN, "an indeterminate, such as x, is needed here", place(position));
  }
}
