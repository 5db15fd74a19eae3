import dev.ivory.*;

class Names extends Base {
  static final int SIZE = 4;
  static final double HIGH = 1.5707963267341256;
  static final double PI = Math.PI;

  @Ivory("2*SIZE")
  static final int PLAIN = 8;

  @Ivory("π/2 - HIGH")
  static final double LOW = 6.077100506506192e-11;

  @Ivory("PI - double(PI)")
  static final double STILL_PI = 1.2246467991473532e-16;

  @Ivory("E - double(E)")
  static final double IMPORTED = 1.4456468917292502e-16;

  @Ivory("ROOT^2")
  static final int INHERITED = 2;

  @Ivory("Si.FOOT/Si.INCH")
  static final int QUALIFIED = 12;

  @Ivory("ln(Double.MAX_VALUE)")
  static final double LARGEST_EXPONENT = 709.782712893384;

  @Ivory("Integer.MAX_VALUE + 1")
  static final long NO_OVERFLOW = 2147483648L;
}

record Point(double x, double y) {
  @Ivory("coefficients((x + 1)^2)[1]")
  static final int STILL_AN_INDETERMINATE = 2;
}

class Base {
  @Ivory("√2")
  static final double ROOT = IvoryBase.ROOT;
}

class Si {
  @Ivory("0.0254")
  static final double INCH = IvorySi.INCH;

  @Ivory("12*INCH")
  static final double FOOT = IvorySi.FOOT;
}
