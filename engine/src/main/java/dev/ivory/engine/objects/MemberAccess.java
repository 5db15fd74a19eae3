package dev.ivory.engine.objects;

import dev.ivory.internal.evaluation.Operation;
import dev.ivory.internal.evaluation.Text;
import dev.ivory.internal.evaluation.Value;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import dev.ivory.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A member of an object, or the list of that member of each item. */
public final class MemberAccess {
  private MemberAccess() {}

  /** The name of a method ends in its parentheses. */
  public static Operation of(String name) {
    return Operation.of(Node.MEMBER, 1, 1, in -> member(in.get(0), name, in.budget()))
        .with(Operation.Dimensions.KEPT);
  }

  private static @Nullable Map<String, Value> members(Value value) {
    return value instanceof Instance object
        ? object.members()
        : value instanceof Value.Items list && list.values() instanceof Components components
            ? components.members
            : null;
  }

  public static boolean isObject(Value value) {
    return members(value) != null;
  }

  /** An object's own member of that name, or null. */
  public static @Nullable Value length(Value value) {
    Map<String, Value> members = members(value);
    return members == null ? null : members.getOrDefault("length", members.get("length()"));
  }

  private static Value member(Value owner, String name, Budget budget) {
    Map<String, Value> members = members(owner);
    if (members != null) {
      Value member = members.get(name);
      if (member == null) {
        throw unknown(name, members.keySet());
      }
      return member;
    }
    if (!(owner instanceof Value.Items list) || Text.in(list) != null) {
      throw name.endsWith("()")
          ? new Failure(
              Tag.SYNTAX,
              "a formula cannot call a Java method"
                  + (name.startsWith("to") ? "; to convert a time, write in 'ms'" : ""))
          : new Failure(Tag.UNKNOWN_NAME, owner.noun() + " has no member " + name);
    }
    budget.keep(16 + 8L * list.values().size());
    List<Value> all = new ArrayList<>();
    for (Value item : list.values()) {
      all.add(member(item, name, budget));
    }
    return Value.Items.of(all);
  }

  private static Failure unknown(String name, Set<String> known) {
    return new Failure(
        Tag.UNKNOWN_NAME,
        name
            + " is no member that Ivory can follow"
            + (known.isEmpty() ? "" : ", unlike " + String.join(", ", new TreeSet<>(known)))
            + "; the constructor must store a readable argument unchanged in a final field, a method must just return that, and the class must be in this top-level class or be @IvoryShared");
  }
}
