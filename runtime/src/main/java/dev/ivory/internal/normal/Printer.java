package dev.ivory.internal.normal;

import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.integers.Integers;
import dev.ivory.internal.polynomials.Monomial;
import dev.ivory.internal.polynomials.Polynomials;
import dev.ivory.internal.polynomials.Sum;
import dev.ivory.internal.polynomials.Symbols;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The two text forms. Both depend on the value alone, and both read back to it. */
public final class Printer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final boolean infix;
  private final Budget budget;

  private Printer(boolean infix, Budget budget) {
    this.infix = infix;
    this.budget = budget;
  }

  public static String infix(Form form, Budget budget) {
    Printer printer = new Printer(true, budget);
    String top = printer.infixSum(form.top());
    if (Polynomials.isOne(form.bottom())) {
      return top;
    }
    Sum<Product> bottom = Numerators.of(form.bottom());
    int symbols = bottom.basis(0).weight();
    boolean oneFactor =
        symbols == 0
            || (bottom.size() == 1 && symbols == 1 && Integers.isOne(bottom.coefficient(0)));
    return enclose(top, form.top().size() > 1)
        + "/"
        + enclose(printer.infixSum(bottom), !oneFactor);
  }

  public static String sExpression(Form form) {
    Printer printer = new Printer(false, Budget.UNLIMITED);
    String bottom = printer.listSum(Numerators.of(form.bottom()));
    return "(/ " + printer.listSum(form.top()) + " " + bottom + ")";
  }

  private static String enclose(String text, boolean needed) {
    return needed ? "(" + text + ")" : text;
  }

  private String listSum(Sum<Product> sum) {
    StringBuilder text = new StringBuilder("(+");
    for (int term = 0; term < sum.size(); term++) {
      text.append(" (×");
      if (!Integers.isOne(sum.coefficient(term))) {
        text.append(' ').append(Integers.write(sum.coefficient(term), budget));
      }
      for (String factor : factors(sum.basis(term))) {
        text.append(' ').append(factor);
      }
      text.append(')');
    }
    return text.append(')').toString();
  }

  private String infixSum(Sum<Product> sum) {
    if (sum.isZero()) {
      return "0";
    }
    int first = 0;
    while (first < sum.size() && sum.coefficient(first).signum() < 0) {
      first++;
    }
    first %= sum.size();
    StringBuilder text = new StringBuilder(sum.coefficient(first).signum() < 0 ? "-" : "");
    text.append(infixTerm(sum, first));
    for (int term = 0; term < sum.size(); term++) {
      if (term != first) {
        text.append(sum.coefficient(term).signum() < 0 ? " - " : " + ")
            .append(infixTerm(sum, term));
      }
    }
    return text.toString();
  }

  private String infixTerm(Sum<Product> sum, int term) {
    BigInteger magnitude = sum.coefficient(term).abs();
    List<String> factors = factors(sum.basis(term));
    if (factors.isEmpty()) {
      return Integers.write(magnitude, budget);
    }
    String product = String.join("·", factors);
    if (Integers.isOne(magnitude)) {
      return product;
    }
    // A digit would join the coefficient, and a lone d or f would read as Java's suffix.
    String next = factors.get(0);
    boolean apart = Character.isDigit(next.charAt(0)) || next.equals("d") || next.equals("f");
    return Integers.write(magnitude, budget) + (apart ? "·" : "") + product;
  }

  private List<String> factors(Product product) {
    budget.spend(200L * product.weight());
    List<String> factors = new ArrayList<>();
    addRoots(product.root(), factors);
    Monomial monomial = product.monomial();
    for (int k = 0; k < monomial.weight(); k++) {
      factors.add(power(Symbols.name(monomial.symbol(k)), monomial.exponent(k)));
    }
    for (int k = 0; k < product.blade().grade(); k++) {
      factors.add(Symbols.name(product.blade().unit(k)));
    }
    return factors;
  }

  private String power(String name, int exponent) {
    if (exponent == 1) {
      return name;
    }
    if (!infix) {
      return "(^ " + name + " " + exponent + ")";
    }
    StringBuilder text = new StringBuilder(name);
    String digits = Integer.toString(exponent);
    for (int k = 0; k < digits.length(); k++) {
      text.append(SUPERSCRIPTS.charAt(digits.charAt(k) - '0'));
    }
    return text.toString();
  }

  /** By rising exponent; primes share a radicand while it fits a long and so factors quickly. */
  private void addRoots(Surd root, List<String> factors) {
    boolean[] done = new boolean[root.size()];
    for (int first = leastLeft(root, done); first >= 0; first = leastLeft(root, done)) {
      budget.spend(50L * root.size());
      BigInteger radicand = root.prime(first);
      done[first] = true;
      for (int k = first + 1; k < root.size(); k++) {
        if (root.exponent(k).equals(root.exponent(first))) {
          BigInteger joined = radicand.multiply(root.prime(k));
          if (joined.bitLength() >= Long.SIZE) {
            break;
          }
          radicand = joined;
          done[k] = true;
        }
      }
      String base = Integers.write(radicand, budget);
      factors.add(radical(base, root.numerator(first), root.denominator(first)));
    }
  }

  private static int leastLeft(Surd root, boolean[] done) {
    int least = -1;
    for (int k = 0; k < done.length; k++) {
      if (!done[k] && (least < 0 || root.exponent(k).compareTo(root.exponent(least)) < 0)) {
        least = k;
      }
    }
    return least;
  }

  private String radical(String radicand, long numerator, long denominator) {
    if (numerator == 1 && denominator <= (infix ? 4 : 2)) {
      return "√∛∜".charAt((int) denominator - 2) + radicand;
    }
    String exponent = numerator + "/" + denominator;
    return infix ? radicand + "^(" + exponent + ")" : "(^ " + radicand + " " + exponent + ")";
  }
}
