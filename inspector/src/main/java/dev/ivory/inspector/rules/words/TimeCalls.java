package dev.ivory.inspector.rules.words;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.ivory.inspector.initializers.JdkCalls;
import dev.ivory.inspector.reading.Numerals;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The units of the JDK's methods of time. Without a class path, they are known by their names. */
final class TimeCalls {
  private static final Pattern IN_MILLIS =
      Pattern.compile(
          "Thread\\.sleep|new Date|.*\\.(wait|join|setSoTimeout|setConnectTimeout|setReadTimeout)");

  private static final Pattern NAMES_ITS_UNIT =
      Pattern.compile("(Duration|Instant)\\.of\\w+|.*\\.(plus|minus|park)[A-Z]\\w+");

  private static final Set<String> CLOCKS = Set.of("currentTimeMillis", "nanoTime");

  /** These take a delay and a period before their unit. */
  private static final Set<String> SCHEDULES =
      Set.of("scheduleAtFixedRate", "scheduleWithFixedDelay");

  private TimeCalls() {}

  static boolean isClock(Tree tree) {
    return CLOCKS.contains(Numerals.lastName(tree));
  }

  /** The word for the unit that a call takes an argument in, or nothing. */
  static String unitOfArgument(Tree call, int position) {
    List<? extends ExpressionTree> arguments = Numerals.arguments(call);
    int next = position + (position == 1 && SCHEDULES.contains(Numerals.lastName(call)) ? 2 : 1);
    if (arguments.size() > 1) {
      return next < arguments.size() ? timeUnit(arguments.get(next)) : "";
    }
    MemberSelectTree method =
        call instanceof MethodInvocationTree invocation
                && invocation.getMethodSelect() instanceof MemberSelectTree select
            ? select
            : null;
    String name =
        method != null
            ? Numerals.lastName(method.getExpression()) + "." + method.getIdentifier()
            : call instanceof NewClassTree creation
                ? "new " + Numerals.lastName(creation.getIdentifier())
                : "";
    if (IN_MILLIS.matcher(name).matches()) {
      return "millis";
    }
    if (NAMES_ITS_UNIT.matcher(name).matches()) {
      return name.replaceFirst(".*\\.[a-z]+(Epoch)?", "");
    }
    return method == null || name.endsWith(".convert") ? "" : timeUnit(method.getExpression());
  }

  private static String timeUnit(Tree tree) {
    boolean mayBeOne =
        tree instanceof IdentifierTree
            || (tree instanceof MemberSelectTree select
                && List.of("TimeUnit", "ChronoUnit")
                    .contains(Numerals.lastName(select.getExpression())));
    return mayBeOne && JdkCalls.constant(TimeUnit.class, Numerals.lastName(tree)) != null
        ? Numerals.lastName(tree)
        : "";
  }
}
