package dev.ivory.engine.functions;

import java.util.Locale;
import java.util.Set;

/**
 * Which release brought each function. A name in front of a parenthesis was a product until a
 * function of that name came, and must stay one. So no set ever grows.
 */
public final class FunctionAges {
  private static final Set<String> OF_0_1 =
      Set.of(
          ("pow expt root sqrt cbrt abs sign min max gcd lcm floor ceil round rint factorial numerator denominator binary"
                  + " double float substitute list table at sum coefficients exp ln log log2 log10 sin cos tan asin acos atan atan2"
                  + " sinh cosh tanh asinh acosh atanh")
              .split(" "));

  private static final Set<String> OF_0_2 =
      Set.of(
          ("and or not if arccos arcsin arctan cot csc sec hypot log1p expm1 signum todegrees toradians"
                  + " re im conj arg diff grade wedge reversion bernoulli bestfraction binomial mod floormod floordiv trunc"
                  + " modpow prime isprime nextprime xor reversebits byte short int long length product join flatten reverse"
                  + " dot transpose det inverse gamma lngamma zeta erf erfc solve realroots roots taylor maxabs")
              .split(" "));

  private static final Set<String> OF_0_3 =
      Set.of(
          "besseli besselj bitcount bitlength coth csch epochday erfinv fibonacci isprobableprime prevprime sech"
              .split(" "));

  private FunctionAges() {}

  /** Whether even a variable hides it that no formula could read before 0.4.0. */
  public static boolean yieldsToEveryValue(String function) {
    return yieldsToVariables(function) && !OF_0_3.contains(function.toLowerCase(Locale.ROOT));
  }

  /** Whether an {@code @Ivory} field of the class hides it; 0.1.0 had only those. */
  public static boolean yieldsToFields(String function) {
    return !OF_0_1.contains(function.toLowerCase(Locale.ROOT));
  }

  /** Whether any variable or index hides it, since 0.2.0 read other variables too. */
  static boolean yieldsToVariables(String function) {
    return yieldsToFields(function)
        && !OF_0_2.contains(function.toLowerCase(Locale.ROOT))
        && !function.contains(".");
  }
}
