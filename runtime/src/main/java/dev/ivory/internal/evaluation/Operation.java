package dev.ivory.internal.evaluation;

import static java.util.Objects.requireNonNull;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.syntax.Node;
import dev.ivory.internal.syntax.Vocabulary;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the language: an operator, a function or a constant, with its spellings, its number
 * of arguments and its meaning.
 */
public final class Operation {
  public static final int MANY = Integer.MAX_VALUE;

  /** Gives a result from the values of all arguments. */
  public interface Meaning {
    Value apply(Arguments in);
  }

  /** The meaning of a form that chooses what to work out. */
  public interface Control {
    /**
     * Gives the result; or asks the call for one more value, gives null, and is resumed with it.
     */
    @Nullable Value resume(Call call);

    /** Says in a failure's report what the call was at, or gives null. */
    default @Nullable String context(Call call) {
      return null;
    }
  }

  /** What sets an operation apart. */
  public enum Trait {
    /** It needs no parentheses, and keeps its letter case. */
    CONSTANT,
    /** Its first argument names a variable for its last. */
    BINDS,
    /** That variable hides every function of its name. */
    HIDES,
    /** It applies to each entry of a list. */
    ENTRYWISE,
    /** One list may stand for all its arguments. */
    SPREADS
  }

  /** What an operation does to the dimensions of its arguments, in a language that has units. */
  public enum Dimensions {
    /** It needs pure numbers. */
    PURE,
    /** It takes quantities as they are, since it only moves them about or sees to units itself. */
    KEPT,
    /** Its first argument is kept, and the others are pure numbers. */
    FIRST_KEPT,
    /** All arguments, or the items of its one list, have the dimension that the result gets. */
    ALIKE,
    /** The arguments have one dimension, and the result has none. */
    COMPARED,
    /** The dimensions of all arguments, or of the items of its one list, are multiplied. */
    PRODUCT,
    QUOTIENT,
    POWER,
    /** A root whose index is the second argument, or else 2. */
    ROOT,
    CUBE_ROOT,
    FOURTH_ROOT
  }

  private final List<String> spellings;
  private final int fewest;
  private final int most;
  private final List<Trait> traits;
  private final Dimensions dimensions;
  final @Nullable Meaning meaning;
  final @Nullable Control control;

  /** What its name means with another number of arguments. */
  private final @Nullable Operation overload;

  private Operation(
      String spellings,
      int fewest,
      int most,
      @Nullable Meaning meaning,
      @Nullable Control control,
      Trait... traits) {
    this.spellings = List.of(spellings.split(" "));
    this.fewest = fewest;
    this.most = most;
    this.meaning = meaning;
    this.control = control;
    this.traits = List.of(traits);
    this.dimensions = Dimensions.PURE;
    this.overload = null;
  }

  private Operation(Operation usual, Dimensions dimensions, @Nullable Operation overload) {
    this.dimensions = dimensions;
    this.spellings = usual.spellings;
    this.fewest = usual.fewest;
    this.most = usual.most;
    this.meaning = usual.meaning;
    this.control = usual.control;
    this.traits = usual.traits;
    this.overload = overload;
  }

  /** Spaces part the spellings. */
  public static Operation of(
      String spellings, int fewest, int most, Meaning meaning, Trait... traits) {
    return new Operation(spellings, fewest, most, meaning, null, traits);
  }

  /** A function of so many numbers. */
  public static Operation function(String spellings, int arity, Meaning meaning) {
    return of(spellings, arity, arity, meaning, Trait.ENTRYWISE);
  }

  public static Operation constant(String spellings, Meaning meaning) {
    return of(spellings, 0, 0, meaning, Trait.CONSTANT);
  }

  public static Operation form(
      String spellings, int fewest, int most, Control control, Trait... traits) {
    return new Operation(spellings, fewest, most, null, control, traits);
  }

  /** Names that can be read but have no meaning here. */
  static Operation reserved(String spellings, int fewest, int most, Trait... traits) {
    return new Operation(spellings, fewest, most, null, null, traits);
  }

  /** This operation, or else another where a call has just as many arguments as that takes. */
  public Operation or(Operation other) {
    return new Operation(this, dimensions, other);
  }

  /** This operation, for quantities too. */
  public Operation with(Dimensions rule) {
    return new Operation(this, rule, overload);
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  /** Whether a call can have just one argument, whose value it takes. */
  public boolean takesOneValue() {
    Operation chosen = withArguments(1);
    return chosen.meaning != null && chosen.fewest <= 1 && chosen.most >= 1;
  }

  public Operation withArguments(int count) {
    return overload != null && overload.fewest <= count && count <= overload.most ? overload : this;
  }

  /** What the first of several arguments declares. */
  Vocabulary.Binder binder() {
    if (overload != null) {
      return overload.binder();
    }
    return is(Trait.HIDES)
        ? Vocabulary.Binder.NAME
        : is(Trait.BINDS) ? Vocabulary.Binder.INDEX : Vocabulary.Binder.NONE;
  }

  public List<String> spellings() {
    return spellings;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Applies one that needs the values of all its arguments. */
  public Value apply(Arguments in) {
    return requireNonNull(meaning).apply(in);
  }

  void checkArity(Node.Call call) {
    int count = call.arguments().size();
    if (count < fewest || count > most) {
      String wanted =
          most == MANY ? "at least " + fewest : fewest == most ? "" + most : fewest + " or " + most;
      boolean hasForm = overload != null && overload.control != null;
      String noun = !hasForm && (most == MANY ? fewest : most) == 1 ? " argument" : " arguments";
      wanted += hasForm ? ", " + requireNonNull(overload).fewest + " or " + overload.most : "";
      String hint =
          count == most + 1 && hasDecimalComma(call) ? "; is a comma a decimal point?" : "";
      throw new Failure(
          Tag.SYNTAX,
          call.operation() + " takes " + wanted + noun + ", not " + count + hint,
          call.span());
    }
  }

  private static boolean hasDecimalComma(Node.Call call) {
    return Pattern.compile("\\d,\\d").matcher(call.span().text()).find();
  }
}
