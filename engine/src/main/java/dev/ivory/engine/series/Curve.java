package dev.ivory.engine.series;

import dev.ivory.internal.evaluation.Value;
import java.math.BigInteger;
import java.util.List;

/** A real function of one variable, as the steps that lead to it. An operand may be a constant. */
public final class Curve implements Value {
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
    ERF,
    ERFC
  }

  final Kind kind;
  final BigInteger parameter;
  final List<Value> operands;

  Curve(Kind kind, BigInteger parameter, Value... operands) {
    this.kind = kind;
    this.parameter = parameter;
    this.operands = List.of(operands);
  }

  @Override
  public long bytes() {
    return 100;
  }
}
