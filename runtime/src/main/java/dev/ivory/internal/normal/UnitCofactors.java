package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One step towards clearing the units from x. The product is zero only if x is a zero divisor. */
final class UnitCofactors {
  private UnitCofactors() {}

  static boolean hasUnits(Sum<Product> x) {
    for (int k = 0; k < x.size(); k++) {
      if (!x.basis(k).blade().isOne()) {
        return true;
      }
    }
    return false;
  }

  static Cofactor next(Sum<Product> x, Budget budget) {
    // Terms with a dual unit are nilpotent, so x is invertible exactly when the rest of it is.
    Sum<Product> body = x.filter(term -> !term.blade().isNull());
    if (body.isZero()) {
      return new Cofactor(body, body);
    }
    if (!hasUnits(body)) {
      // (s + n)(s - n) = s² - n², in which each nilpotent term has twice as many dual units.
      return Cofactor.of(x, x.negateWhere(term -> term.blade().isNull()), budget);
    }
    Cofactor step = ofBody(body, budget);
    return body.size() == x.size() || step.product().isZero()
        ? step
        : Cofactor.of(x, step.factor(), budget);
  }

  private static Cofactor ofBody(Sum<Product> x, Budget budget) {
    // A scalar plus anything whose square is a scalar, such as a complex number or a vector.
    Cofactor conjugate = Cofactor.of(x, x.negateWhere(term -> !term.blade().isOne()), budget);
    if (!hasUnits(conjugate.product())) {
      return conjugate;
    }
    // Reversal keeps invertibility, and it settles rotors and all other products of vectors.
    Cofactor reverse = Cofactor.of(x, x.negateWhere(term -> term.blade().grade() % 4 >= 2), budget);
    if (!hasUnits(reverse.product())) {
      return reverse;
    }
    // The general case, after Shirokov (2021): the scalar part is the trace over the size.
    long size = 1L << Math.min(62, representationBits(x, budget));
    return Cofactor.adjugate(x, size, term -> term.blade().isOne(), budget);
  }

  /**
   * The logarithm of the least size of matrices that represent x's blades with traceless
   * non-scalars.
   *
   * <p>Up to sign the blades span a vector space over two elements, with a form that tells which
   * pairs anticommute. Each anticommuting pair of a symplectic basis doubles the size, and so does
   * each remaining, central, basis element.
   */
  private static int representationBits(Sum<Product> x, Budget budget) {
    List<Blade> generators = new ArrayList<>();
    for (int k = 0; k < x.size(); k++) {
      generators.add(x.basis(k).blade());
    }
    int bits = 0;
    while (bits < 62) {
      budget.spend(4 * x.bytes());
      generators.removeIf(Blade::isOne);
      if (generators.isEmpty()) {
        break;
      }
      Blade first = generators.get(0);
      Optional<Blade> partner = generators.stream().filter(b -> anticommute(first, b)).findFirst();
      if (partner.isPresent()) {
        Blade second = partner.get();
        generators.replaceAll(b -> anticommute(b, second) ? b.combine(first) : b);
        generators.replaceAll(b -> anticommute(b, first) ? b.combine(second) : b);
      } else {
        generators.replaceAll(b -> contains(b, first.unit(0)) ? b.combine(first) : b);
      }
      bits++;
    }
    return bits;
  }

  private static boolean anticommute(Blade a, Blade b) {
    return a.productSign(b) != b.productSign(a);
  }

  private static boolean contains(Blade blade, long unit) {
    return blade.combine(new Blade(unit)).grade() < blade.grade();
  }
}
