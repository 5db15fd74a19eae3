package dev.ivory.internal.syntax;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Reads one number or one superscript, with its overlined digits, into a tree. */
final class NumberLexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  private final Characters text;
  private final int start;
  private int at;
  private int radix = 10;

  NumberLexer(Characters text, int start) {
    this.text = text;
    this.start = start;
    this.at = start;
  }

  static boolean startsNumber(Characters text, int at) {
    int c = text.at(at);
    return isDigit(c, 10) || isFraction(c) || (c == '.' && isDigit(text.at(at + 1), 10));
  }

  static boolean isSuperscript(int c) {
    return c > 128 && (c == '⁻' || c == '⁺' || SUPERSCRIPTS.indexOf(c) >= 0);
  }

  static boolean isSubscript(int c) {
    return c >= '₀' && c <= '₉';
  }

  private static boolean isDigit(int c, int radix) {
    return radix <= 10
        ? c >= '0' && c < '0' + radix
        : c >= 0 && c < 128 && Character.digit(c, radix) >= 0;
  }

  private static boolean isFraction(int c) {
    return c > 128 && FRACTIONS.indexOf(c) >= 0;
  }

  /** The position after what was read. */
  int end() {
    return at;
  }

  Node superscript() {
    boolean negative = text.at(at) == '⁻';
    at += negative || text.at(at) == '⁺' ? 1 : 0;
    List<Integer> digits = new ArrayList<>();
    while (SUPERSCRIPTS.indexOf(text.at(at)) >= 0) {
      digits.add(at++);
    }
    if (digits.isEmpty()) {
      throw failure(Tag.SYNTAX, "a superscript sign needs superscript digits after it");
    }
    checkOverlines(digits);
    return negateIf(negative, integer(digits, 10));
  }

  /** The end of a number such as 0b101 that starts here, or -1. */
  int endOfBinary() {
    int end = at + 2;
    while (isDigit(text.at(end), 2) || (end > at + 2 && text.at(end) == '_')) {
      end++;
    }
    boolean prefixed = text.at(at) == '0' && (text.at(at + 1) | ' ') == 'b';
    return prefixed && end > at + 2 && !Character.isJavaIdentifierPart(text.at(end)) ? end : -1;
  }

  Node binary() {
    at += 2;
    List<Integer> digits = digits(2);
    checkOverlines(digits);
    return integer(digits, 2);
  }

  Node number() {
    int end = at;
    while (isDigit(text.at(end), 10)) {
      end++;
    }
    // Most numbers are a few plain digits before a sign, a bracket or a space.
    boolean isPlain = text.at(end) < '0' && text.at(end) != '.' && !text.hasOverline();
    if (isPlain && (text.at(at) != '0' || end == at + 1)) {
      at = end;
      return new Node.Digits(span(), text.text(start, end), 10);
    }
    return anyNumber();
  }

  private Node anyNumber() {
    if (text.at(at) == '0' && (text.at(at + 1) | ' ') == 'x' && startsHexDigits(at + 2)) {
      radix = 16;
      at += 2;
    }
    List<Integer> digits = digits(radix);
    if (radix == 10 && isFraction(text.at(at))) {
      return mixedNumber(digits);
    }
    int whole = digits.size();
    boolean point = text.at(at) == '.';
    if (point) {
      at++;
      digits.addAll(digits(radix));
    }
    int exponentStart = exponentDigitsStart();
    boolean negativeExponent = exponentStart >= 0 && text.at(exponentStart - 1) == '-';
    at = Math.max(at, exponentStart);
    List<Integer> exponent = exponentStart < 0 ? List.of() : digits(10);
    List<Integer> all = new ArrayList<>(digits);
    all.addAll(exponent);
    checkOverlines(all);
    checkSuffix();
    checkRepeatingDecimal(digits, whole);
    if (!point && exponent.isEmpty()) {
      checkLeadingZero(digits);
      return integer(digits, radix);
    }
    if (radix == 16 && exponent.isEmpty()) {
      throw failure(Tag.SYNTAX, "a hexadecimal fraction needs a binary exponent, as in 0x1.8p0");
    }
    Node places = small((digits.size() - whole) * (radix == 16 ? 4L : 1L));
    Node power = negateIf(negativeExponent, integer(exponent, 10));
    Node scale = call("^", small(radix == 16 ? 2 : 10), call("-", power, places));
    boolean zero = true;
    for (int digit : digits) {
      zero &= text.at(digit) == '0';
    }
    return zero ? small(0) : call("×", integer(digits, radix), scale);
  }

  private boolean startsHexDigits(int position) {
    return isDigit(text.at(text.at(position) == '.' ? position + 1 : position), 16);
  }

  /** The positions of a run of digits; underscores may stand between them, as in Java. */
  private List<Integer> digits(int base) {
    List<Integer> positions = new ArrayList<>();
    for (int next = at; isDigit(text.at(next), base); ) {
      positions.add(next++);
      at = next;
      while (text.at(next) == '_') {
        next++;
      }
    }
    if (text.at(at) == '_') {
      at++;
      throw failure(Tag.SYNTAX, "an underscore in a number must stand between digits");
    }
    return positions;
  }

  private int exponentDigitsStart() {
    if ((text.at(at) | ' ') != (radix == 16 ? 'p' : 'e')) {
      return -1;
    }
    int first = text.at(at + 1) == '-' || text.at(at + 1) == '+' ? at + 2 : at + 1;
    return isDigit(text.at(first), 10) ? first : -1;
  }

  private Node mixedNumber(List<Integer> whole) {
    String plain = Normalizer.normalize(text.text(at, at + 1), Normalizer.Form.NFKD);
    at++;
    checkLeadingZero(whole);
    Node fraction =
        call("/", small(plain.charAt(0) - '0'), small(Long.parseLong(plain.substring(2))));
    return call("+", integer(whole, 10), negateIf(isNegativeDigit(at - 1), fraction));
  }

  /** In a number that is overlined whole, the run negates and the digits do not. */
  private boolean isNegativeDigit(int position) {
    return text.isOverlined(position) && !isOverlinedWhole();
  }

  private boolean isOverlinedWhole() {
    return text.countOverlined(start, at) == at - start;
  }

  private Node integer(List<Integer> positions, int base) {
    boolean whole = isOverlinedWhole();
    StringBuilder positive = new StringBuilder("0");
    StringBuilder negative = new StringBuilder("0");
    boolean anyNegative = false;
    for (int position : positions) {
      int raised = SUPERSCRIPTS.indexOf(text.at(position));
      char digit = (char) (raised >= 0 ? '0' + raised : text.at(position));
      boolean minus = !whole && text.isOverlined(position);
      positive.append(minus ? '0' : digit);
      negative.append(minus ? digit : '0');
      anyNegative |= minus;
    }
    Node value = new Node.Digits(span(), positive.toString(), base);
    return anyNegative
        ? call("-", value, new Node.Digits(span(), negative.toString(), base))
        : value;
  }

  private void checkOverlines(List<Integer> digits) {
    int others = text.countOverlined(start, at);
    for (int digit : digits) {
      others -= text.isOverlined(digit) ? 1 : 0;
    }
    if (others > 0 && !isOverlinedWhole()) {
      throw failure(Tag.SYNTAX, "overline a number's digits, or the whole of it");
    }
  }

  private void checkSuffix() {
    int after = text.at(at + 1);
    boolean continues =
        Character.isLetterOrDigit(after)
            || after == '_'
            || isSubscript(after)
            || isSuperscript(after);
    if ("fFdDL".indexOf(text.at(at)) >= 0 && !continues) {
      String number = span().quote();
      String suffix = text.text(at, ++at);
      throw Readings.ambiguous(
          span(),
          number + " with Java's suffix (leave it out: numbers are exact)",
          number + "*" + suffix);
    }
  }

  private void checkRepeatingDecimal(List<Integer> digits, int whole) {
    int plain = digits.size();
    while (plain > whole && text.isOverlined(digits.get(plain - 1))) {
      plain--;
    }
    int count = digits.size() - plain;
    if (count > 0 && count == text.countOverlined(start, at)) {
      throw Readings.ambiguous(
          span(),
          "a repeating decimal (write a fraction, such as 1/3)",
          "negative digits (write a difference, such as 0.1 - 0.06)");
    }
  }

  private void checkLeadingZero(List<Integer> digits) {
    if (radix == 10 && digits.size() > 1 && text.at(digits.get(0)) == '0') {
      String before = text.text(Math.max(0, start - 2), start);
      if (before.matches("\\d[, ]") && !text.hasBracketBefore(start)) {
        return; // No list is open, so the parser refuses 3,05 and 1 000, and knows the cause.
      }
      String decimal = span().quote().replaceFirst("^[0_]+(?=\\d)", "");
      String hint = before.matches("\\d,") ? "; for a decimal comma, write a point" : "";
      throw Readings.ambiguous(span(), "Java's octal (write it in decimal)", decimal + hint);
    }
  }

  private Node negateIf(boolean negative, Node value) {
    return negative ? call("-", value) : value;
  }

  private Node small(long value) {
    return new Node.Digits(span(), Long.toString(value), 10);
  }

  private Node call(String operation, Node... arguments) {
    return new Node.Call(span(), operation, arguments);
  }

  private Span span() {
    return text.span(start, at);
  }

  private Failure failure(Tag tag, String message) {
    return new Failure(tag, message, span());
  }
}
