package dev.ivory.inspector;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import dev.ivory.inspector.initializers.ExpressionReader;
import dev.ivory.inspector.initializers.LiteralTexts;
import dev.ivory.inspector.initializers.ObjectReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out an initialiser by Java's own rules, without running any of the user's code. */
public final class InitializerReader {
  private static final Set<String> LISTS =
      Set.of(
          "java.util.List.of",
          "java.util.Arrays.asList",
          "java.util.Collections.emptyList",
          "java.util.Collections.singletonList");
  private static final Set<String> VIEWS =
      Set.of("java.util.List.copyOf", "java.util.Collections.unmodifiableList");

  private final LiteralTexts texts;
  private final InitializerNames names;
  private final List<Tree> places = new ArrayList<>();

  public InitializerReader(
      CompilationUnitTree unit, SourcePositions positions, InitializerNames names) {
    this.texts = new LiteralTexts(unit, positions);
    this.names = names;
  }

  /** The tree that a value of this reader's came from. */
  public Tree tree(Written written) {
    return places.get(written.place());
  }

  /** The value that a variable of a type gets, or null if it cannot be read. */
  public @Nullable Written read(ExpressionTree initializer, FieldType type) {
    try {
      return written(initializer, type);
    } catch (StackOverflowError tooDeep) {
      return null;
    }
  }

  /** Whether a type is an array of objects. */
  public static boolean spreads(FieldType type) {
    return type.dimensions() > (type.isPrimitive() ? 1 : 0);
  }

  private @Nullable Written written(ExpressionTree initializer, FieldType type) {
    ExpressionTree tree = initializer;
    while (tree instanceof ParenthesizedTree group) {
      tree = group.getExpression();
    }
    places.add(initializer);
    int place = places.size() - 1;
    if (tree instanceof NewArrayTree array) {
      FieldType item =
          array.getType() != null
              ? names.typeOf(array.getType())
              : type.dimensions() > 0 ? type.component() : InitializerNames.ANY;
      return array.getInitializers() == null
          ? null
          : items(
              array.getInitializers(), item, !item.isPrimitive() || item.dimensions() > 0, place);
    }
    if (tree instanceof NewClassTree call && ObjectReader.makesObject(call, names)) {
      return new ObjectReader(call, names, this::written).read(type, texts, place);
    }
    if (tree instanceof MethodInvocationTree call) {
      String method =
          names.declaringClass(call.getMethodSelect(), Surroundings.Kind.METHOD)
              + "."
              + (call.getMethodSelect() instanceof MemberSelectTree select
                  ? select.getIdentifier()
                  : call.getMethodSelect());
      FieldType item = requireNonNullElse(type.item(), InitializerNames.ANY);
      if (LISTS.contains(method)) {
        return list(call, item, !method.endsWith("singletonList"), place);
      }
      if (VIEWS.contains(method) && call.getArguments().size() == 1) {
        return called(view(call.getArguments().get(0), type), place, false);
      }
    }
    Written read = new ExpressionReader(texts, names).read(tree, type, place);
    return read instanceof Written.Single ? read : called(read, place, true);
  }

  private Written.@Nullable Items items(
      List<? extends ExpressionTree> trees, FieldType type, boolean spreads, int place) {
    List<Written> items = new ArrayList<>();
    for (ExpressionTree tree : trees) {
      Written item = written(tree, type);
      if (item == null) {
        return null;
      }
      items.add(item);
    }
    return new Written.Items(items, spreads, place);
  }

  private @Nullable Written list(
      MethodInvocationTree call, FieldType item, boolean isVariadic, int place) {
    // The items are not converted, since a list of a type takes only arguments of just that type.
    Written.Items list =
        items(
            call.getArguments(),
            item.isPrimitiveNumber() ? InitializerNames.ANY : item,
            false,
            place);
    if (list != null
        && isVariadic
        && list.items().size() == 1
        && list.items().get(0) instanceof Written.Items only
        && only.spreads()) {
      return call.getTypeArguments().isEmpty()
          ? called(new Written.Items(only.items(), place), place, false)
          : null;
    }
    return called(list, place, false);
  }

  /** A new {@code ArrayList} counts only here, where nothing else can change it. */
  private Written.@Nullable Items view(ExpressionTree tree, FieldType type) {
    boolean copies =
        tree instanceof NewClassTree copy
            && copy.getClassBody() == null
            && copy.getArguments().size() == 1
            && names.typeOf(copy.getIdentifier()).name().equals("java.util.ArrayList");
    return written(copies ? ((NewClassTree) tree).getArguments().get(0) : tree, type)
            instanceof Written.Items list
        ? list
        : null;
  }

  /**
   * The same value as the result of a call. One that another initialiser gave moves to this one's
   * place.
   */
  private static @Nullable Written called(@Nullable Written value, int place, boolean moves) {
    if (value instanceof Written.Single single) {
      Set<Written.Mark> marks = new HashSet<>(single.marks());
      marks.add(Written.Mark.CALLED);
      return new Written.Single(
          single.value(),
          single.radix(),
          single.digits(),
          single.meant(),
          marks,
          moves ? place : single.place());
    }
    if (value instanceof Written.Items list) {
      return new Written.Items(
          list.items().stream().map(item -> requireNonNull(called(item, place, moves))).toList(),
          list.spreads(),
          moves ? place : list.place());
    }
    return value instanceof Written.Instance object && moves
        ? new Written.Instance(
            object.name(),
            object.enumName(),
            called(object.numeric(), place, true),
            (Written.Items) called(object.arguments(), place, true),
            object.members(),
            place)
        : value;
  }
}
