package dev.ivory.engine.worksheet;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Written;
import dev.ivory.engine.functions.FullLanguage;
import dev.ivory.engine.functions.FunctionAges;
import dev.ivory.engine.objects.MemberAccess;
import dev.ivory.engine.objects.ValueFunctions;
import dev.ivory.engine.objects.ValueText;
import dev.ivory.engine.series.FullNumbers;
import dev.ivory.internal.evaluation.Arguments;
import dev.ivory.internal.evaluation.Names;
import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.BinaryFormat;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.polynomials.Symbols;
import dev.ivory.internal.syntax.Node;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The names of one formula: how the user's stand towards the built-in ones. */
final class UserNames extends Names {
  private final Formula formula;
  private final List<String> parameters;
  private final Function<Formula, Operation> operations;
  private final Consumer<Failure> warnings;
  private final Map<String, Optional<Referent>> found = new HashMap<>();

  private final Map<String, Referent> used = new LinkedHashMap<>();

  private final Map<String, String> namesakes = new HashMap<>();

  /** The operations give the value of a formula, or call it. */
  UserNames(
      Formula formula,
      List<String> parameters,
      Function<Formula, Operation> operations,
      Consumer<Failure> warnings) {
    super(FullLanguage.INSTANCE);
    this.warnings = warnings;
    this.formula = formula;
    this.parameters = parameters;
    this.operations = operations;
  }

  /** The user's names that the formula uses, in the order of their first use. */
  Map<String, Referent> used() {
    return Collections.unmodifiableMap(used);
  }

  /** The spelling of a variable whose name stayed an indeterminate. */
  @Nullable String namesake(String letter) {
    return namesakes.get(letter);
  }

  private @Nullable Referent find(String name) {
    Optional<Referent> known = found.get(name);
    if (known == null) {
      boolean builtIn = name.startsWith("Math.") && FullLanguage.INSTANCE.named(name) != null;
      // A field that is just its built-in namesake, as in x = "x", does not refer to itself.
      boolean namesake =
          name.equals(formula.name()) && formula.text().strip().equals(name) && isBuiltIn(name);
      boolean mark = name.isEmpty() || !Character.isJavaIdentifierStart(name.codePointAt(0));
      known = Optional.ofNullable(builtIn || namesake || mark ? null : formula.scope().find(name));
      found.put(name, known);
    }
    return known.orElse(null);
  }

  static boolean isBuiltIn(String name) {
    return Symbols.parse(name) >= 0 || new Names(FullLanguage.INSTANCE).isConstant(name);
  }

  private Referent.@Nullable Kind kind(String name) {
    Referent referent = find(name);
    return referent == null ? null : referent.kind();
  }

  @Override
  public boolean readsJava() {
    return true;
  }

  @Override
  public boolean isField(String name) {
    Referent referent = find(name);
    return parameters.contains(name)
        || (referent != null
            && switch (referent.kind()) {
              case FIELD -> true;
              case DEFINITION, CHECKED -> !isFunction(name);
              default -> !referent.hides().isEmpty() && !isFunction(name);
            });
  }

  @Override
  public boolean isVariable(String name) {
    return parameters.contains(name) || find(name) != null;
  }

  @Override
  public boolean isConstant(String name) {
    return !parameters.contains(name)
        && kind(name) != Referent.Kind.DEFINITION
        && super.isConstant(name);
  }

  @Override
  public @Nullable Operation function(String name) {
    if (parameters.contains(name)) {
      return null;
    }
    if (formula.site() == null && name.startsWith("Ivory$") && find(name) == null) {
      return ValueFunctions.named(name);
    }
    Referent.Kind kind = kind(name);
    Formula definition =
        kind == null || kind == Referent.Kind.FIELD ? null : formula.scope().definition(name);
    if (definition != null) {
      DefinitionHead head = DefinitionHead.of(definition.text());
      if (!requireNonNull(head).isFunction()) {
        return null;
      }
      used.putIfAbsent(
          name,
          kind == Referent.Kind.DEFINITION
              ? requireNonNull(find(name))
              : Referent.of(Referent.Kind.DEFINITION, definition));
      return operations.apply(definition);
    }
    Operation builtIn = super.function(name);
    if (kind == null
        || builtIn == null
        || builtIn.is(Operation.Trait.CONSTANT)
        || !FunctionAges.yieldsToFields(name)) {
      return builtIn;
    }
    return kind == Referent.Kind.FIELD || (super.yieldsToVariables(name) && hides(name))
        ? null
        : builtIn;
  }

  @Override
  public @Nullable Operation functionOfSeveral(String name) {
    Operation visible = function(name);
    return visible != null ? visible : super.function(name);
  }

  @Override
  public boolean yieldsToVariables(String function) {
    return super.yieldsToVariables(function)
        && (kind(function) == null || formula.scope().definition(function) == null);
  }

  /** Warns if the call that the text spells would have had a value. */
  @Override
  public Operation afterHidden(String name, Span place) {
    Operation function = requireNonNull(super.function(name));
    if (parameters.contains(name)
        || !function.spellings().contains(name)
        || !function.takesOneValue()) {
      return super.afterHidden(name, place);
    }
    return Operation.of(
            Node.GROUP,
            1,
            1,
            in -> {
              if (hasValue(function.withArguments(1), in.with(FullNumbers.of(in).apart()))) {
                warnings.accept(
                    new Failure(
                        Tag.AMBIGUOUS,
                        "this is a product, since the variable "
                            + name
                            + " hides the function; write "
                            + name
                            + "*(…) or Math."
                            + name
                            + "(…)",
                        place));
              }
              return in.get(0);
            })
        .with(Operation.Dimensions.KEPT);
  }

  private static boolean hasValue(Operation function, Arguments in) {
    try {
      FullLanguage.INSTANCE.apply(function, in);
      return true;
    } catch (Failure invalid) {
      return false;
    }
  }

  /** Whether a variable hides one of the later functions. */
  private boolean hides(String name) {
    Referent referent = requireNonNull(find(name));
    Formula target = referent.formula();
    return target == null
        ? referent.value() != null
        : !ValueText.isOne(target.text()) || FunctionAges.yieldsToEveryValue(name);
  }

  @Override
  public Operation member(String name) {
    return MemberAccess.of(name);
  }

  @Override
  public Failure unknownCall(String name) {
    String obstacle = formula.scope().obstacleToCall(name);
    return obstacle.isEmpty()
        ? super.unknownCall(name)
        : new Failure(Tag.UNKNOWN_NAME, Span.all(name).quote() + " " + obstacle);
  }

  @Override
  public @Nullable Operation variable(String name, boolean hasMember) {
    Referent referent = find(name);
    if (referent == null || (referent.kind() == Referent.Kind.DEFINITION && isFunction(name))) {
      return null;
    }
    if (!referent.hides().isEmpty()) {
      throw ambiguous(referent.spelling(), referent.hides());
    }
    boolean hides = hasMember || referent.kind().compareTo(Referent.Kind.CHECKED) <= 0;
    if (!hides && Symbols.parse(name) >= 0) {
      namesakes.put(name, referent.spelling());
      return null;
    }
    if (!hides && super.isConstant(name)) {
      return referent.kind() == Referent.Kind.NUMBER ? builtInIfAlike(name, referent) : null;
    }
    return use(name, referent);
  }

  private Operation use(String name, Referent referent) {
    Formula target = referent.formula();
    Written written = referent.value();
    if (target == null && written == null) {
      throw new Failure(
          referent.kind() == Referent.Kind.UNSEEN ? Tag.UNCHECKED : Tag.UNKNOWN_NAME,
          referent.spelling() + " " + referent.refusal());
    }
    used.putIfAbsent(name, referent);
    if (target != null) {
      return operations.apply(target);
    }
    Value value = valueOf(requireNonNull(written));
    return Operation.constant("field", in -> value);
  }

  private static Value valueOf(Written written) {
    return written instanceof Written.Items list
        ? Value.Items.of(list.items().stream().map(UserNames::valueOf).toList())
        : Value.Exact.of(requireNonNull(((Written.Single) written).exact(Budget.UNLIMITED)));
  }

  /** The built-in constant, if the field of its name holds just its nearest value. */
  private @Nullable Operation builtInIfAlike(String name, Referent referent) {
    Operation builtIn = requireNonNull(super.function(name));
    Failure ambiguous =
        ambiguous(
            referent.spelling(),
            "the built-in " + builtIn.spellings().get(builtIn.spellings().size() - 1));
    Formula target = referent.formula();
    if (target != null && !ValueText.isOne(target.text())) {
      Operation field = use(name, referent);
      return Operation.constant(
          "field",
          in -> {
            Value value = field.apply(in);
            if (value != Value.Missing.VALUE
                && !(in.numbers().isReal(value)
                    && in.numbers()
                        .round(value, BinaryFormat.DOUBLE)
                        .sameAs(in.numbers().round(builtIn.apply(in), BinaryFormat.DOUBLE)))) {
              throw ambiguous;
            }
            return builtIn.apply(in);
          });
    }
    if (referent.value() instanceof Written.Single single
        && single.value() instanceof Number number
        && !name.equals("true")
        && !name.equals("false")) {
      FullNumbers numbers = FullNumbers.alone(Budget.times(1), false);
      Value exact = FullLanguage.evaluate(name, numbers);
      if (numbers
              .round(exact, number instanceof Float ? BinaryFormat.FLOAT : BinaryFormat.DOUBLE)
              .toDouble()
          == number.doubleValue()) {
        return null;
      }
    }
    throw ambiguous;
  }

  private static Failure ambiguous(String first, String second) {
    return new Failure(
        Tag.AMBIGUOUS,
        "this can mean " + first + " or " + second + "; write the one that you mean");
  }

  @Override
  protected SortedSet<String> suggestions() {
    SortedSet<String> names = new TreeSet<>(formula.scope().names());
    names.addAll(parameters);
    if (!formula.isDefinition()) {
      names.remove(formula.name());
    }
    return names;
  }

  @Override
  public Failure unknown(String name) {
    Failure unknown = super.unknown(name);
    return unknown.reworded(unknown.tag(), unknown.getMessage() + formula.scope().hint(name));
  }
}
