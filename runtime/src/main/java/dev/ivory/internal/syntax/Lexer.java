package dev.ivory.internal.syntax;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Splits text into tokens, brackets its overlined runs, and checks that all brackets pair up. */
final class Lexer {
  /** The parsers recurse once for each open bracket, and for nothing else. */
  private static final int DEEPEST_NESTING = 600;

  private static final String MARKS = "+-×/^√∛∜=≠<≤>≥()[],°";
  private static final String[] QUALIFIERS = {"java.lang.Math.", "StrictMath.", "Math."};

  private final Characters text;
  private final Vocabulary vocabulary;
  private final Budget budget;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private boolean spaced;
  private boolean inRun;

  private Lexer(Span source, Vocabulary vocabulary, Budget budget) {
    this.budget = budget;
    this.text = new Characters(source, vocabulary.readsQuotes());
    this.vocabulary = vocabulary;
  }

  static Token[] tokens(Span source, Vocabulary vocabulary, Budget budget) {
    Lexer lexer = new Lexer(source, vocabulary, budget);
    lexer.run();
    Token[] tokens = lexer.tokens.toArray(new Token[0]);
    checkBrackets(tokens);
    checkChoices(tokens);
    return tokens;
  }

  private void run() {
    while (at < text.length()) {
      int start = at;
      int c = text.at(at);
      if (c == ' ' || c == 0x2062) { // U+2062 is the invisible times of typeset formulas.
        endRunUnless(text.isOverlined(at++), start);
        spaced |= c == ' ';
      } else if (c == '(' || c == ')' || c == '/' || c == '+' || c == '-' || c == ',') {
        add(Token.Type.MARK, text.text(start, ++at), null, start);
      } else if (NumberLexer.startsNumber(text, at) || NumberLexer.isSuperscript(c)) {
        number(start, NumberLexer.isSuperscript(c));
      } else if (Character.isJavaIdentifierStart(c)) {
        String name = name();
        boolean converts = name.equals("in") && measureFollows();
        add(converts ? Token.Type.MARK : Token.Type.NAME, converts ? Node.IN : name, null, start);
      } else if (vocabulary.readsJava() && continuesName() && followsAValue()) {
        at++;
        skipIdentifier();
        skip("()");
        add(Token.Type.MARK, text.text(start, at), null, start);
      } else if (c == '\'' && vocabulary.readsQuotes()) {
        skipMeasure();
        add(Token.Type.MEASURE, Node.MEASURE, null, start);
      } else if (vocabulary.readsQuotes() && text.quoted(at) != null) {
        quoted(requireNonNull(text.quoted(at)));
      } else {
        add(Token.Type.MARK, mark(), null, start);
      }
    }
    add(Token.Type.END, "", null, at);
  }

  private boolean followsAValue() {
    Token last = spaced || tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    return last != null && (last.closes() || last.isMember());
  }

  private void skip(String optional) {
    at += text.startsWith(optional, at) ? optional.length() : 0;
  }

  private void quoted(String content) {
    int start = at++;
    Span span = text.span(start, at);
    add(
        Token.Type.QUOTED,
        "",
        text.at(start) == '"'
            ? new Node.Quoted(span, content)
            : new Node.Digits(span, Integer.toString(content.charAt(0)), 10),
        start);
  }

  private boolean measureFollows() {
    int next = at;
    while (text.at(next) == ' ') {
      next++;
    }
    return text.at(next) == '\'';
  }

  private void skipMeasure() {
    int start = at++;
    while (text.at(at++) != '\'') {
      if (at > text.length()) {
        throw new Failure(
            Tag.SYNTAX,
            "the closing quote for this one is missing; it must be a straight one",
            text.span(start, start + 1));
      }
    }
  }

  private void number(int start, boolean superscript) {
    NumberLexer lexer = new NumberLexer(text, start);
    int binaryEnd = vocabulary.readsJava() ? lexer.endOfBinary() : -1;
    boolean binary = binaryEnd >= 0 && !vocabulary.isField(text.text(start + 1, binaryEnd));
    Node value = superscript ? lexer.superscript() : binary ? lexer.binary() : lexer.number();
    at = lexer.end();
    boolean startsRoot = text.isOverlined(at) && "√∛∜".indexOf(text.at(at)) >= 0;
    if (superscript && !inRun && !startsRoot && text.countOverlined(start, at) == at - start) {
      // An exponent cannot stand alone in a run's brackets, so it takes the sign itself.
      Node negated = new Node.Call(value.span(), "-", value);
      push(Token.Type.SUPERSCRIPT, "", negated, value.span());
    } else {
      add(superscript ? Token.Type.SUPERSCRIPT : Token.Type.NUMBER, "", value, start);
    }
  }

  private String name() {
    String qualifier = "";
    for (String candidate : QUALIFIERS) {
      if (text.startsWith(candidate, at)) {
        qualifier = "Math.";
        at += candidate.length();
        break;
      }
    }
    int start = at;
    skipIdentifier();
    String name = text.text(start, at);
    if (vocabulary.readsJava()
        && (continuesName() || (name.equals("values") && skipsEmptyCall(start)))) {
      while (continuesName()) {
        at++;
        skipIdentifier();
        skipsEmptyCall(start);
      }
      return qualifier + text.text(start, at);
    }
    // Two letters with a π, as in πr, stay a product unless a field hides them.
    boolean whole = name.indexOf('π') >= 0 && name.length() > 2 && vocabulary.isVariable(name);
    if (!whole && !vocabulary.isField(name)) {
      at = endOfSymbol(start, at);
      name = withoutTypesetting(text.text(start, at));
    }
    if (!NumberLexer.isSubscript(text.at(at))) {
      return qualifier.concat(name);
    }
    StringBuilder indexed =
        new StringBuilder(qualifier).append(name).append(name.length() == 1 ? "_" : "");
    while (NumberLexer.isSubscript(text.at(at))) {
      indexed.append((char) ('0' + text.at(at++) - '₀'));
    }
    return indexed.toString();
  }

  /**
   * The parentheses of a Java method belong to its name, so that an atom of an s-expression can
   * have them.
   */
  private boolean skipsEmptyCall(int nameStart) {
    boolean isMethod =
        text.startsWith("()", at) && !vocabulary.isFunction(text.text(nameStart, at));
    at += isMethod ? 2 : 0;
    return isMethod;
  }

  private void skipIdentifier() {
    while (isInName(text.at(at))) {
      at++;
    }
  }

  private static boolean isInName(int c) {
    return (c >= 'a' && c <= 'z')
        || (Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  private boolean continuesName() {
    if (text.at(at) != '.' || !Character.isJavaIdentifierStart(text.at(at + 1))) {
      return false;
    }
    return !text.startsWith(Node.LENGTH, at)
        || Character.isJavaIdentifierPart(text.at(at + Node.LENGTH.length()));
  }

  /** π is a word of its own, as in 2πr, where the whole is no field's name. */
  private int endOfSymbol(int start, int end) {
    for (int k = start; k < end; k++) {
      if (text.at(k) == 'π' || text.at(k) == 0x1D70B) {
        boolean indexed = k == start && text.at(k + 1) == '_';
        return indexed ? end : Math.max(k, start + 1);
      }
    }
    return end;
  }

  /** Undoes the ligatures and mathematical italics of text copied from a PDF. */
  private static String withoutTypesetting(String name) {
    for (int k = 0; k < name.length(); k++) {
      if (name.charAt(k) >= 0x2100) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC);
      }
    }
    return name;
  }

  private String mark() {
    boolean unequal = text.startsWith("!=", at) && text.at(at + 2) != '=';
    boolean plain = unequal || "*^[]√".indexOf(text.at(at)) >= 0;
    for (Operator operator : plain ? List.<Operator>of() : vocabulary.operators()) {
      if (text.startsWith(operator.mark(), at)) {
        at += operator.mark().length();
        skip(operator.mark().equals(Node.LENGTH) ? "()" : "");
        return operator.mark();
      }
    }
    int c = text.at(at++);
    int pair = text.at(at) == '=' ? "=!<>".indexOf(c) : -1;
    if (pair >= 0 || (c == '*' && text.at(at) == '*')) {
      at++;
      return pair < 0 ? "^" : "=≠≤≥".substring(pair, pair + 1);
    }
    if (c == '*' || MARKS.indexOf(c) >= 0) {
      return c == '*' ? "×" : Character.toString(c);
    }
    String hint =
        c == '!'
            ? "; write factorial(n)"
            : c == '|'
                ? "; write abs(x)"
                : "‘’‚′´".indexOf(c) >= 0 && vocabulary.readsQuotes()
                    ? "; a unit stands in straight quotes, as in 'ms'"
                    : "“”„＂".indexOf(c) >= 0 && vocabulary.readsQuotes()
                        ? "; a text stands in straight quotes"
                        : "";
    String shown =
        c > ' ' && c < 127 ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
    throw new Failure(Tag.SYNTAX, shown + " has no meaning here" + hint, text.span(at - 1, at));
  }

  private void add(Token.Type type, String spelling, @Nullable Node value, int start) {
    if (!text.hasOverline()) {
      push(type, spelling, value, text.span(start, at));
      return;
    }
    int overlined = text.countOverlined(start, at);
    boolean whole = overlined > 0 && overlined == at - start;
    Span span = text.span(start, at);
    if (overlined > 0 && !whole && value == null) {
      throw new Failure(Tag.SYNTAX, "a name or an operator is overlined whole or not at all", span);
    }
    boolean joined = start > 0 && text.isOverlined(start - 1) && text.isOverlined(start);
    if (joined && whole != inRun) {
      throw new Failure(Tag.SYNTAX, "an overlined run must cover whole numbers and names", span);
    }
    endRunUnless(whole, start);
    if (whole && !inRun) {
      push(Token.Type.MARK, Token.OVERLINE_START, null, text.span(start, start + 1));
      inRun = true;
    }
    push(type, spelling, value, span);
  }

  private void endRunUnless(boolean overlined, int position) {
    if (inRun && !overlined) {
      spaced = false;
      push(Token.Type.MARK, Token.OVERLINE_END, null, text.span(position - 1, position));
      inRun = false;
    }
  }

  private void push(Token.Type type, String spelling, @Nullable Node value, Span span) {
    budget.keep(value instanceof Node.Call ? 600 : 150);
    tokens.add(new Token(type, spelling, value, span, spaced));
    spaced = false;
  }

  private static void checkBrackets(Token[] tokens) {
    Deque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.opens()) {
        open.push(token);
        if (open.size() > DEEPEST_NESTING) {
          throw new Failure(
              Tag.LIMIT, "brackets may nest at most " + DEEPEST_NESTING + " deep", token.span());
        }
      } else if (token.closes()) {
        Token opener = open.poll();
        if (token.is(Token.OVERLINE_END) != (opener != null && opener.is(Token.OVERLINE_START))) {
          throw new Failure(
              Tag.SYNTAX, "an overlined run must cover both brackets or neither", token.span());
        }
        if (opener == null || opener.is("(") != token.is(")") || opener.is("{") != token.is("}")) {
          throw unpaired(token, "opening");
        }
      }
    }
    if (!open.isEmpty()) {
      throw unpaired(open.pop(), "closing");
    }
  }

  private static void checkChoices(Token[] tokens) {
    int colons = 0;
    for (int k = tokens.length - 1; k >= 0; k--) {
      colons += tokens[k].sign() == ':' ? 1 : 0;
      colons -= tokens[k].sign() == '?' ? 1 : 0;
      if (colons < 0) {
        throw Mistakes.missingColon(tokens[k]);
      }
    }
  }

  private static Failure unpaired(Token bracket, String missing) {
    String noun = bracket.isAnyOf("()") ? " parenthesis" : " bracket";
    return new Failure(
        Tag.SYNTAX, "the " + missing + noun + " for this one is missing", bracket.span());
  }
}
