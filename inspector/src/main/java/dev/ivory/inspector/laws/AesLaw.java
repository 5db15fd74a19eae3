package dev.ivory.inspector.laws;

import dev.ivory.inspector.formulas.Term;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tables of AES (FIPS 197): each byte of an entry is a multiple, in GF(256), of its index's
 * S-box.
 */
final class AesLaw {
  private static final int SIZE = 256;
  private static final int MODULUS = 0x11B;

  private static final Term A = Term.name("a");
  private static final Term N = Term.name("n");
  private static final Term ONE = Term.of(1);

  private static final Law.Definition TIMES =
      new Law.Definition(
          times(A, N),
          N.joined("=", Term.of(0))
              .choose(
                  Term.of(0),
                  Term.call(
                      "xor",
                      N.joined("&", ONE).times(A),
                      times(
                          Term.call(
                              "xor",
                              A.joined("<<", ONE),
                              A.joined(">>", Term.of(7)).times(Term.hex(MODULUS))),
                          N.joined(">>", ONE)))));
  private static final Law.Definition POWER =
      new Law.Definition(
          power(A, N),
          N.joined("=", ONE)
              .choose(
                  A,
                  times(
                      power(times(A, A), N.joined(">>", ONE)),
                      N.joined("&", ONE).joined("=", ONE).choose(A, ONE))));
  private static final Law.Definition FOLD =
      new Law.Definition(
          A.inside("aes_fold"),
          Term.call("xor", A.joined("&", Term.of(255)), A.joined(">>", Term.of(Byte.SIZE))));

  /** The inverse of a is its 254th power. */
  private static final Law.Definition SUB =
      new Law.Definition(A.inside("aes_sub"), power(A, Term.of(254)).inside("aes_mix"));

  private static final Law.Definition MIX =
      new Law.Definition(A.inside("aes_mix"), affine(0x63, 0, 1, 2, 3, 4));
  private static final Law.Definition UNSUB =
      new Law.Definition(A.inside("aes_unsub"), power(affine(0x05, 1, 3, 6), Term.of(254)));

  /** What the bytes are multiples of, at each index. */
  private record Source(List<Integer> bytes, Term term, List<Law.Definition> definitions) {}

  private static final List<Source> SOURCES = sources();

  private AesLaw() {}

  private static Term times(Term a, Term b) {
    return Term.call("aes_times", a, b);
  }

  private static Term power(Term a, Term n) {
    return Term.call("aes_power", a, n);
  }

  /** The xor of a constant and some rotations of a byte. */
  private static Term affine(int constant, int... rotations) {
    Term shifted =
        Term.call(
            "xor",
            Arrays.stream(rotations)
                .mapToObj(by -> by == 0 ? A : A.joined("<<", Term.of(by)))
                .toArray(Term[]::new));
    return Term.call("xor", shifted.inside("aes_fold"), Term.hex(constant));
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
        new Source(boxed(sub), Term.K.inside("aes_sub"), List.of(TIMES, POWER, FOLD, MIX, SUB)),
        new Source(boxed(unsub), Term.K.inside("aes_unsub"), List.of(TIMES, POWER, FOLD, UNSUB)),
        new Source(IntStream.range(0, SIZE).boxed().toList(), Term.K, List.of(TIMES)));
  }

  private static List<Integer> boxed(int[] bytes) {
    return Arrays.stream(bytes).boxed().toList();
  }

  static Stream<Law> propose(Entries entries) {
    long[] bits = entries.bits();
    return bits.length == SIZE
        ? SOURCES.stream().flatMap(source -> fit(bits, source))
        : Stream.empty();
  }

  /** The entry whose source is 1 shows the multipliers. */
  private static Stream<Law> fit(long[] bits, Source source) {
    long multipliers = bits[source.bytes.indexOf(1)];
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
    boolean isPlainIndex =
        source.term.equals(Term.K)
            && Arrays.stream(shifts).allMatch(shift -> (multipliers >>> shift & 255) == 1);
    if (isPlainIndex || !Entries.mostly(bits, 0, SIZE, entry)) {
      return Stream.empty();
    }
    Term[] lanes =
        Arrays.stream(shifts)
            .mapToObj(shift -> lane(source.term, multipliers >>> shift & 255, shift))
            .toArray(Term[]::new);
    return Stream.of(
        new Law(
            (lanes.length == 1 ? lanes[0] : Term.call("xor", lanes)).table(Term.K, SIZE),
            source.definitions));
  }

  private static Term lane(Term source, long multiplier, int shift) {
    Term product = multiplier == 1 ? source : times(source, Term.of(multiplier));
    return shift == 0 ? product : product.joined("<<", Term.of(shift));
  }
}
