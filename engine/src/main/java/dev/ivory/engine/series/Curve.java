package dev.ivory.engine.series;

import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A real function of one variable, as the steps that lead to it. An operand may be a constant. Each
 * curve equals only itself, which keeps two variables apart.
 */
public final class Curve implements Value {
  /** What a step does. */
  public enum Kind {
    VARIABLE,
    CONSTANT,
    SUM,
    PRODUCT,
    RECIPROCAL,
    /** To the natural power that the parameter gives. */
    POWER,
    /** With the parameter as its index. */
    ROOT,
    EXP,
    LN,
    SIN,
    ATAN,
    /** By its {@link SmoothFunction}. */
    SMOOTH
  }

  final Kind kind;
  final BigInteger parameter;
  final @Nullable SmoothFunction function;
  final List<Value> operands;

  Curve(Kind kind, BigInteger parameter, @Nullable SmoothFunction function, Value... operands) {
    this.kind = kind;
    this.parameter = parameter;
    this.function = function;
    this.operands = List.of(operands);
  }

  @Override
  public long bytes() {
    return 100;
  }
}
