package dev.ivory.engine.types;

import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.engine.WrongEntry;
import dev.ivory.engine.reals.RealNumbers;
import dev.ivory.internal.evaluation.Roundings;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Decimals;
import dev.ivory.internal.integers.Quotient;
import dev.ivory.internal.normal.Form;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * {@code BigDecimal}, which takes a terminating decimal, or any real if it has digits or a scale to
 * round to.
 */
final class DecimalType extends ValueType {
  /** A decimal of more digits is not looked for behind a value without a normal form. */
  private static final int HIDDEN_DECIMAL_DIGITS = 100;

  DecimalType(FieldType declared) {
    super(declared);
  }

  @Override
  Object fit(Value value, Fitter fitter) {
    BigDecimal decimal = decimal(real(value, fitter.numbers), fitter);
    if (decimal == null) {
      throw misfit(
          Summaries.described(value, "this value", fitter.numbers)
              + " exactly; give digits or a scale to round it");
    }
    fitter.countDigits(decimal.unscaledValue().bitLength());
    return decimal;
  }

  private static @Nullable BigDecimal decimal(Value real, Fitter fitter) {
    RealNumbers numbers = fitter.numbers;
    Field.Rounding rounding = fitter.rounding;
    if (rounding.scale() != null) {
      return Roundings.toScale(real, rounding.scale(), rounding.mode(), numbers);
    }
    if (rounding.digits() > 0) {
      return RoundingModes.toDigits(real, rounding.digits(), rounding.mode(), numbers);
    }
    Form form = numbers.toForm(real);
    if (!form.isReal()) {
      form = Form.of(Quotient.of(numbers.round(real, HIDDEN_DECIMAL_DIGITS), numbers.budget()));
      if (numbers.compare(real, Value.Exact.of(form)) != 0) {
        return null;
      }
    }
    return form.isRational() ? Decimals.exact(form.fraction(), numbers.budget()) : null;
  }

  /** A value that does not terminate is held to the places that are written. */
  @Override
  void compare(Value number, Written.Single written, EntryComparison comparison) {
    RealNumbers numbers = comparison.fitter.numbers;
    Budget budget = numbers.budget();
    Value exact = real(number, numbers);
    if (comparison.isWithin(written, exact)) {
      return;
    }
    BigDecimal value = (BigDecimal) written.value();
    Quotient step = Quotient.of(value.ulp(), budget);
    BigDecimal right = decimal(exact, comparison.fitter);
    if (right == null) {
      right =
          new BigDecimal(
              IntegerType.nearestInteger(numbers.divide(exact, Value.Exact.of(step)), numbers),
              value.scale());
    }
    Quotient steps =
        Quotient.of(value, budget)
            .add(Quotient.of(right, budget).negate(), budget)
            .multiply(step.reciprocal(), budget);
    BigInteger stepsRoundedUp =
        (steps.signum() > 0 ? steps.negate() : steps).floor(budget).negate();
    comparison.noteOff(written, written.exact(budget), exact, exact, right, stepsRoundedUp);
  }

  @Override
  String distance(WrongEntry entry) {
    return MismatchMessage.relative(entry);
  }

  @Override
  String literal(WrongEntry entry) {
    return '"' + entry.right().toString() + '"';
  }
}
