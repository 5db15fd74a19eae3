package example;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import dev.ivory.Radical;
import dev.ivory.Ratio;
import dev.ivory.algebra.Rings;

/** Uses exact constants from a named module. */
@IvoryAssert("SILVER < 1")
@IvoryAssert("SILVER > 0")
public final class Main {
  /** The silver ratio less two. */
  @Ivory("(/ 1 (+ (×) √2))")
  public static final Radical SILVER = IvoryMain.SILVER;

  /** Large enough to be split. */
  @Ivory("table(k, 1, 1000, k/(x + i)) ; */ <b> @see")
  public static final Ratio[] TABLE = IvoryMain.TABLE;

  /** Has no instances. */
  private Main() {}

  /**
   * Throws at a wrong value.
   *
   * @param arguments none
   */
  public static void main(String[] arguments) {
    if (!SILVER.equals(Radical.parse("sqrt(2) - 1"))
        || !TABLE[999].equals(Ratio.parse("1000/(x + i)"))
        || !Rings.rationals().isFractionField()) {
      throw new AssertionError(SILVER + ", " + TABLE[999]);
    }
  }
}
