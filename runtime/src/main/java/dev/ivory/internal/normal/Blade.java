package dev.ivory.internal.normal;

import dev.ivory.internal.polynomials.Symbols;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of distinct geometric units in ascending order. Shorter blades sort first. */
public final class Blade implements Comparable<Blade> {
  static final Blade ONE = new Blade(new long[0]);

  private final long[] units;

  Blade(long... units) {
    this.units = units;
  }

  public int grade() {
    return units.length;
  }

  public long unit(int position) {
    return units[position];
  }

  boolean isOne() {
    return units.length == 0;
  }

  boolean isImaginary() {
    return units.length == 1 && units[0] == Symbols.I;
  }

  /** Whether it has a dual unit, which sorts first. Such blades span a nilpotent ideal. */
  boolean isNull() {
    return units.length > 0 && Symbols.letter(units[0]) == 'd';
  }

  /** The 1, -1 or 0 by which {@code this × other} differs from {@link #combine}. */
  int productSign(Blade other) {
    int sign = 1;
    int passed = 0;
    for (long unit : other.units) {
      while (passed < units.length && units[passed] <= unit) {
        if (units[passed++] == unit) {
          int letter = Symbols.letter(unit);
          sign *= letter == 'h' ? 1 : letter == 'i' ? -1 : 0;
        }
      }
      // The unit moves left past every greater one, changing the sign each time.
      sign = (units.length - passed) % 2 == 0 ? sign : -sign;
    }
    return sign;
  }

  /** The units that are in just one of the two. */
  Blade combine(Blade other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    long[] merged = new long[units.length + other.units.length];
    int size = 0;
    for (int a = 0, b = 0; a < units.length || b < other.units.length; ) {
      long left = a < units.length ? units[a] : Long.MAX_VALUE;
      long right = b < other.units.length ? other.units[b] : Long.MAX_VALUE;
      a += left <= right ? 1 : 0;
      b += right <= left ? 1 : 0;
      if (left != right) {
        merged[size++] = Math.min(left, right);
      }
    }
    return new Blade(Arrays.copyOf(merged, size));
  }

  @Override
  public int compareTo(Blade other) {
    return units.length != other.units.length
        ? Integer.compare(units.length, other.units.length)
        : Arrays.compare(units, other.units);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Blade that && Arrays.equals(units, that.units);
  }

  @Override
  public int hashCode() {
    long mixed = 0;
    for (long unit : units) {
      mixed = (mixed + unit) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(mixed);
  }
}
