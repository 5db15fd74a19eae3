package dev.ivory.inspector.initializers;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.ivory.engine.Written;
import dev.ivory.inspector.InitializerNames;
import dev.ivory.inspector.Surroundings;

/**
 * Finds the comparisons that may be of boxes. Two boxes are equal only if they are one object,
 * which their values do not tell.
 */
record Boxes(InitializerNames names) {
  boolean mayCompareReferences(BinaryTree tree) {
    return (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO)
        && mayBeBox(tree.getLeftOperand())
        && mayBeBox(tree.getRightOperand());
  }

  private boolean mayBeBox(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree group) {
      return mayBeBox(group.getExpression());
    }
    if (tree instanceof ConditionalExpressionTree choice) {
      return mayBeBox(choice.getTrueExpression()) && mayBeBox(choice.getFalseExpression());
    }
    if (tree instanceof TypeCastTree cast) {
      return !names.typeOf(cast.getType()).isPrimitive();
    }
    if (tree instanceof MethodInvocationTree call) {
      return ExpressionReader.lastName(call.getMethodSelect()).equals("valueOf")
          || JdkCalls.library(
                  names.declaringClass(call.getMethodSelect(), Surroundings.Kind.METHOD))
              == null;
    }
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    return tree instanceof NewClassTree
        || (isName
            && JdkCalls.library(names.declaringClass(tree, Surroundings.Kind.VARIABLE)) == null
            && (names.constant(tree) == null || names.constant(tree) instanceof Written));
  }
}
