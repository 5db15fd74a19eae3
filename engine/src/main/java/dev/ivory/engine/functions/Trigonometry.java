package dev.ivory.engine.functions;

import dev.ivory.engine.reals.ComplexFunctions;
import dev.ivory.engine.reals.ComplexParts;
import dev.ivory.engine.reals.Elementary;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Family;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * The circular and hyperbolic functions and their inverses. Each has one meaning for a real
 * argument, and one for any other complex number.
 */
final class Trigonometry implements Family {
  @Override
  public List<Operation> operations() {
    List<Operation> operations = new ArrayList<>();
    for (Entry entry : Entry.values()) {
      operations.add(Operation.function(entry.spellings, 1, entry));
    }
    return operations;
  }

  /** An enum and not lambdas, since a cold JVM would link two of those for each function. */
  private enum Entry implements Operation.Meaning {
    SIN("sin"),
    COS("cos"),
    TAN("tan"),
    COT("cot"),
    SEC("sec"),
    CSC("csc"),
    ASIN("asin arcsin"),
    ACOS("acos arccos"),
    ATAN("atan arctan"),
    SINH("sinh"),
    COSH("cosh"),
    TANH("tanh"),
    COTH("coth"),
    SECH("sech"),
    CSCH("csch"),
    ASINH("asinh"),
    ACOSH("acosh"),
    ATANH("atanh");

    private final String spellings;

    Entry(String spellings) {
      this.spellings = spellings;
    }

    @Override
    public Value apply(Arguments in) {
      FullNumbers numbers = FullNumbers.of(in);
      Value x = numbers.isReal(in.number(0)) ? in.get(0) : numbers.simplified(in.get(0));
      return numbers.isReal(x)
          ? ofReal(x, numbers)
          : ofComplex(Algebra.complex(in), new ComplexFunctions(numbers)).value(numbers);
    }

    private Value ofReal(Value x, FullNumbers numbers) {
      Elementary real = new Elementary(numbers);
      return switch (this) {
        case SIN -> numbers.sin(x);
        case COS -> real.cos(x);
        case TAN -> real.tan(x);
        case COT -> over(real.cos(x), numbers.sin(x), numbers);
        case SEC -> over(Value.Exact.ONE, real.cos(x), numbers);
        case CSC -> over(Value.Exact.ONE, numbers.sin(x), numbers);
        case ASIN -> real.asin(x);
        case ACOS -> numbers.subtract(real.piTimes(1, 2), real.asin(x));
        case ATAN -> numbers.atan(x);
        case SINH -> real.meanOfExponentials(x, -1);
        case COSH -> real.meanOfExponentials(x, 1);
        case TANH -> real.tanh(x);
        case COTH -> over(Value.Exact.ONE, real.tanh(x), numbers);
        case SECH -> real.sech(x);
        case CSCH -> over(real.sech(x), real.tanh(x), numbers);
        case ASINH -> real.asinh(x);
        case ACOSH -> real.acosh(x);
        case ATANH -> real.atanh(x);
      };
    }

    /** A hyperbolic function is a circular one at iz, turned back. */
    private ComplexParts ofComplex(ComplexParts z, ComplexFunctions complex) {
      ComplexParts iz = complex.turned(z, 1);
      return switch (this) {
        case SIN -> complex.sin(z);
        case COS -> complex.cos(z);
        case TAN -> complex.tan(z);
        case COT -> complex.cot(z);
        case SEC -> complex.sec(z);
        case CSC -> complex.csc(z);
        case ASIN -> complex.asin(z);
        case ACOS -> complex.acos(z);
        case ATAN -> complex.atan(z);
        case SINH -> complex.turned(complex.sin(iz), -1);
        case COSH -> complex.cos(iz);
        case TANH -> complex.turned(complex.tan(iz), -1);
        case COTH -> complex.turned(complex.cot(iz), 1);
        case SECH -> complex.sec(iz);
        case CSCH -> complex.turned(complex.csc(iz), 1);
        case ASINH -> complex.turned(complex.asin(iz), -1);
        case ACOSH -> complex.acosh(z);
        case ATANH -> complex.turned(complex.atan(iz), -1);
      };
    }

    private Value over(Value top, Value bottom, FullNumbers numbers) {
      Elementary.require(
          numbers.varies(bottom) || !numbers.isZero(bottom), spellings + " has a pole here");
      return numbers.divide(top, bottom);
    }
  }
}
