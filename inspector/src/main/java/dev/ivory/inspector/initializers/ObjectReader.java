package dev.ivory.inspector.initializers;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.InitializerReader;
import dev.ivory.inspector.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads an enum constant or a {@code new}: its arguments for a check, and its members for formulas
 * and other initialisers.
 */
public final class ObjectReader {
  /**
   * The member under which a {@code MathContext} has itself, since a check compares its arguments
   * as any object's.
   */
  private static final String AS_CONTEXT = "this";

  private final NewClassTree call;
  private final InitializerNames names;
  private final Layout.@Nullable Constructor constructor;
  private final @Nullable List<FieldType> types;
  private final List<@Nullable Written> arguments = new ArrayList<>();

  /** The function reads an argument for a parameter of a type. */
  public ObjectReader(
      NewClassTree call,
      InitializerNames names,
      BiFunction<ExpressionTree, FieldType, @Nullable Written> reader) {
    this.call = call;
    this.names = names;
    List<FieldType> resolved = names.parameters(call);
    for (ExpressionTree argument : call.getArguments()) {
      arguments.add(
          reader.apply(
              argument, resolved == null ? InitializerNames.ANY : resolved.get(arguments.size())));
    }
    Layout layout = names.layout(call);
    List<Layout.Constructor> candidates =
        layout == null
            ? List.of()
            : layout.constructors().stream()
                .filter(candidate -> mayApply(candidate, arguments))
                .toList();
    this.constructor = candidates.size() == 1 ? candidates.get(0) : null;
    this.types = resolved != null || constructor == null ? resolved : constructor.types();
    for (int k = 0; resolved == null && types != null && k < arguments.size(); k++) {
      arguments.set(k, converted(arguments.get(k), types.get(k)));
    }
  }

  /** False for a number or a truth. */
  public static boolean makesObject(NewClassTree call, InitializerNames names) {
    return !JdkCalls.isScalar(JdkCalls.library(names.typeOf(call.getIdentifier()).name()));
  }

  /**
   * Where the variable has another type than the object, a member's name may mean another member.
   */
  public Written.Instance read(FieldType declared, LiteralTexts texts, int place) {
    FieldType made = names.typeOf(call.getIdentifier());
    List<Written.Member> members =
        declared.name().isEmpty() || declared.simpleName().equals(made.simpleName())
            ? members()
            : new ArrayList<>();
    Written context =
        made.name().equals("java.math.MathContext")
            ? new ExpressionReader(texts, names).read(call, made, place)
            : null;
    if (context != null) {
      members.add(new Written.Member(AS_CONTEXT, true, context));
    }
    Written.Items numeric = items(k -> isNumeric(requireNonNull(types).get(k)), place);
    return new Written.Instance(
        "",
        "",
        numeric == null || numeric.items().isEmpty()
            ? null
            : numeric.items().size() == 1 ? numeric.items().get(0) : numeric,
        items(k -> true, place),
        members,
        place);
  }

  /** A member of an object, or the length of a list. Null if there is none that can be read. */
  static @Nullable Object member(@Nullable Object owner, String name) {
    if (owner instanceof Written.Instance object) {
      return object.members().stream()
          .filter(member -> member.name().equals(name))
          .map(Written.Member::value)
          .findFirst()
          .orElse(null);
    }
    return owner instanceof Written.Items list && (name.equals("length") || name.equals("size()"))
        ? Written.Single.unseen(list.items().size())
        : null;
  }

  /** The Java value of what stands for a single one. Lists and objects stay as they are. */
  static @Nullable Object unwrapped(@Nullable Object value) {
    Object context = member(value, AS_CONTEXT);
    return (context != null ? context : value) instanceof Written.Single single
        ? (single.has(Written.Mark.OPEN) ? null : single.value())
        : value;
  }

  private static boolean isNumeric(FieldType parameter) {
    return parameter.name().startsWith("java.math.Big")
        || (parameter.isPrimitiveNumber() && !parameter.unboxedName().equals("char"));
  }

  private Written.@Nullable Items items(IntPredicate isChosen, int place) {
    List<Written> items = new ArrayList<>();
    for (int k = 0; types != null && k < arguments.size(); k++) {
      Written argument = arguments.get(k);
      if (isChosen.test(k)) {
        if (argument == null) {
          return null;
        }
        items.add(argument);
      }
    }
    return types == null ? null : new Written.Items(items, place);
  }

  private List<Written.Member> members() {

    List<Written.Member> members = new ArrayList<>();
    for (int k = 0; constructor != null && k < fixedCount(constructor); k++) {
      Layout.Parameter parameter = constructor.parameters().get(k);
      Written argument = converted(arguments.get(k), parameter.type());
      for (Layout.Member member : parameter.members()) {
        Written value =
            argument instanceof Written.Items && !parameter.isOnlyStored()
                ? null
                : converted(argument, member.type());
        if (value != null && !isOverridden(member)) {
          members.add(new Written.Member(member.name(), member.isPrivate(), value));
        }
      }
    }
    return members;
  }

  private static int fixedCount(Layout.Constructor constructor) {
    return constructor.parameters().size() - (constructor.isVariadic() ? 1 : 0);
  }

  /**
   * The code compiles, so if all constructors but one are plainly not applicable, that one is
   * called.
   */
  private static boolean mayApply(
      Layout.Constructor constructor, List<@Nullable Written> arguments) {
    return constructor.takes(arguments.size())
        && IntStream.range(0, fixedCount(constructor))
            .allMatch(
                k ->
                    !(arguments.get(k) instanceof Written.Single single)
                        || mayTake(constructor.parameters().get(k).type(), single.value()));
  }

  private static boolean mayTake(FieldType type, Object value) {
    if (type.isPrimitiveNumber()) {
      return type.dimensions() == 0
          && JavaArithmetic.rank(value) >= 0
          && (type.isFloating() || JavaArithmetic.isIntegral(value));
    }
    Class<?> known =
        JdkCalls.library(type.name().equals("boolean") ? "java.lang.Boolean" : type.name());
    return type.dimensions() == 0 && (known == null || known.isInstance(value));
  }

  private static @Nullable Written converted(@Nullable Written argument, FieldType type) {
    if (!(argument instanceof Written.Single single)) {
      return argument instanceof Written.Items list
          ? new Written.Items(list.items(), InitializerReader.spreads(type), list.place())
          : argument;
    }
    Object value = JavaArithmetic.convert(single.value(), type);
    return value == null
        ? null
        : new Written.Single(
            value, single.radix(), single.digits(), single.meant(), single.marks(), single.place());
  }

  private boolean isOverridden(Layout.Member member) {
    return call.getClassBody() != null
        && call.getClassBody().getMembers().stream()
            .anyMatch(
                own ->
                    own instanceof MethodTree method
                        && member.name().equals(method.getName() + "()"));
  }
}
