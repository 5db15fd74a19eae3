package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Expr;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tables of AES (FIPS 197): each byte of an entry is a multiple, in GF(256), of its index's
 * S-box.
 */
final class AesLaw implements Law {
  private static final int SIZE = 256;
  private static final int MODULUS = 0x11B;

  private static final Expr A = Expr.name("a");
  private static final Expr N = Expr.name("n");
  private static final Expr ONE = Expr.of(1);

  private static final ProposedFormula.Definition TIMES =
      new ProposedFormula.Definition(
          times(A, N),
          N.joined("=", Expr.of(0))
              .choose(
                  Expr.of(0),
                  Expr.call(
                      "xor",
                      N.joined("&", ONE).times(A),
                      times(
                          Expr.call(
                              "xor",
                              A.joined("<<", ONE),
                              A.joined(">>", Expr.of(7)).times(Expr.hex(MODULUS))),
                          N.joined(">>", ONE)))));
  private static final ProposedFormula.Definition POWER =
      new ProposedFormula.Definition(
          power(A, N),
          N.joined("=", ONE)
              .choose(
                  A,
                  times(
                      power(times(A, A), N.joined(">>", ONE)),
                      N.joined("&", ONE).joined("=", ONE).choose(A, ONE))));
  private static final ProposedFormula.Definition FOLD =
      new ProposedFormula.Definition(
          A.inside("aes_fold"),
          Expr.call("xor", A.joined("&", Expr.of(255)), A.joined(">>", Expr.of(Byte.SIZE))));

  /** The inverse of a is its 254th power. */
  private static final ProposedFormula.Definition SUB =
      new ProposedFormula.Definition(A.inside("aes_sub"), power(A, Expr.of(254)).inside("aes_mix"));

  private static final ProposedFormula.Definition MIX =
      new ProposedFormula.Definition(A.inside("aes_mix"), affine(0x63, 0, 1, 2, 3, 4));
  private static final ProposedFormula.Definition UNSUB =
      new ProposedFormula.Definition(
          A.inside("aes_unsub"), power(affine(0x05, 1, 3, 6), Expr.of(254)));

  /** What the bytes are multiples of, at each index. */
  private record Source(
      List<Integer> bytes, Expr term, List<ProposedFormula.Definition> definitions) {}

  /** Loaded by the first table of this size. */
  private static final class Sources {
    static final List<Source> ALL = sources();
  }

  private static Expr times(Expr a, Expr b) {
    return Expr.call("aes_times", a, b);
  }

  private static Expr power(Expr a, Expr n) {
    return Expr.call("aes_power", a, n);
  }

  /** The xor of a constant and some rotations of a byte. */
  private static Expr affine(int constant, int... rotations) {
    Expr shifted =
        Expr.call(
            "xor",
            Arrays.stream(rotations)
                .mapToObj(by -> by == 0 ? A : A.joined("<<", Expr.of(by)))
                .toArray(Expr[]::new));
    return Expr.call("xor", shifted.inside("aes_fold"), Expr.hex(constant));
  }

  private static int multiply(int a, int b) {
    return b == 0 ? 0 : (b & 1) * a ^ multiply(a << 1 ^ (a >> 7) * MODULUS, b >> 1);
  }

  private static List<Source> sources() {
    int[] sub = new int[SIZE];
    int[] unsub = new int[SIZE];
    for (int a = 0; a < SIZE; a++) {
      int of = a;
      int inverse =
          IntStream.range(0, SIZE).filter(b -> multiply(of, b) == 1).findFirst().orElse(0);
      int shifted = inverse ^ inverse << 1 ^ inverse << 2 ^ inverse << 3 ^ inverse << 4;
      sub[a] = (shifted & 255) ^ shifted >> Byte.SIZE ^ 0x63;
      unsub[sub[a]] = a;
    }
    return List.of(
        new Source(boxed(sub), Expr.K.inside("aes_sub"), List.of(TIMES, POWER, FOLD, MIX, SUB)),
        new Source(boxed(unsub), Expr.K.inside("aes_unsub"), List.of(TIMES, POWER, FOLD, UNSUB)),
        new Source(IntStream.range(0, SIZE).boxed().toList(), Expr.K, List.of(TIMES)));
  }

  private static List<Integer> boxed(int[] bytes) {
    return Arrays.stream(bytes).boxed().toList();
  }

  @Override
  public Fit fit(Entries entries) {
    long[] bits = entries.count() == SIZE ? entries.bits() : new long[0];
    return bits.length == 0
        ? Fit.NONE
        : Sources.ALL.stream()
            .flatMap(
                source ->
                    multipliers(bits, source)
                        .flatMap(
                            multipliers ->
                                Stream.ofNullable(fit(bits, source, multipliers, entries))))
            .findFirst()
            .orElse(Fit.NONE);
  }

  /**
   * The entry whose source is 1 shows them, and in case that is wrong, so does the xor of those of
   * 2 and 3.
   */
  private static Stream<Long> multipliers(long[] bits, Source source) {
    return Stream.of(
            bits[source.bytes.indexOf(1)],
            bits[source.bytes.indexOf(2)] ^ bits[source.bytes.indexOf(3)])
        .distinct();
  }

  private static @Nullable Fit fit(long[] bits, Source source, long multipliers, Entries entries) {
    int[] shifts =
        IntStream.iterate(Long.SIZE - Byte.SIZE, shift -> shift >= 0, shift -> shift - Byte.SIZE)
            .filter(shift -> (multipliers >>> shift & 255) != 0)
            .toArray();
    IntToLongFunction entry =
        k ->
            Arrays.stream(shifts)
                .mapToLong(
                    shift ->
                        (long) multiply(source.bytes.get(k), (int) (multipliers >>> shift & 255))
                            << shift)
                .sum();
    // A table of zeros, or of its own indices, needs no field to explain it.
    boolean isPlain =
        multipliers == 0
            || (source.term.equals(Expr.K)
                && Arrays.stream(shifts).allMatch(shift -> (multipliers >>> shift & 255) == 1));
    List<Outlier> outliers =
        isPlain
            ? null
            : entries.differing(
                bits,
                0,
                IntStream.range(0, SIZE).mapToLong(entry).toArray(),
                "all other entries are those of a table of AES");
    if (outliers == null) {
      return null;
    }
    Expr[] lanes =
        Arrays.stream(shifts)
            .mapToObj(shift -> lane(source.term, multipliers >>> shift & 255, shift))
            .toArray(Expr[]::new);
    Expr table = (lanes.length == 1 ? lanes[0] : Expr.call("xor", lanes)).table(Expr.K, SIZE);
    // Multiples of the index itself are linear, and that law knows which of them may have
    // exceptions.
    return new Fit(
        source.term.equals(Expr.K) ? List.of() : outliers,
        () -> Stream.of(ProposedFormula.ofBits(table, source.definitions, entries)));
  }

  private static Expr lane(Expr source, long multiplier, int shift) {
    Expr product = multiplier == 1 ? source : times(source, Expr.of(multiplier));
    return shift == 0 ? product : product.joined("<<", Expr.of(shift));
  }
}
