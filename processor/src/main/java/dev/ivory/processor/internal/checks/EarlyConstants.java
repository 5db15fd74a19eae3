package dev.ivory.processor.internal.checks;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePathScanner;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.model.Annotations;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Owner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.VariableElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Finds an {@code @Ivory} field in an argument of another annotation. javac takes that for an error
 * before any processor has run, and then misses every generated class.
 */
public final class EarlyConstants
    extends TreePathScanner<@Nullable Void, @Nullable AnnotationTree> {
  private final CheckContext context;

  public EarlyConstants(CheckContext context) {
    this.context = context;
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable AnnotationTree outer) {
    return scan(tree.getArguments(), tree);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable AnnotationTree annotation) {
    return visitName(tree, annotation);
  }

  @Override
  public @Nullable Void visitMemberSelect(
      MemberSelectTree tree, @Nullable AnnotationTree annotation) {
    return annotation == null ? super.visitMemberSelect(tree, null) : visitName(tree, annotation);
  }

  private @Nullable Void visitName(Tree name, @Nullable AnnotationTree annotation) {
    if (annotation != null
        && requireNonNull(context.host().trees()).getElement(getCurrentPath())
            instanceof VariableElement field
        && field.getConstantValue() == null
        && Annotations.has(field, Annotations.IVORY)) {
      Owner owner =
          new Declarations(context.host(), Declarations.Stage.ATTRIBUTED)
              .owner(MoreElements.declaring(field));
      String constant = owner.generatedName() + "." + field.getSimpleName();
      String mended =
          annotation
              .toString()
              .replaceAll(
                  "(?<![\\w.])" + Pattern.quote(name.toString()) + "\\b",
                  Matcher.quoteReplacement(constant))
              .replace("(value = ", "(");
      context.print(
          new Failure(
              Tag.PLACEMENT,
              "javac reads this annotation before "
                  + owner.generatedName()
                  + " is generated, which causes the errors above; write "
                  + mended),
          Diagnostic.Kind.ERROR,
          name,
          getCurrentPath());
    }
    return null;
  }
}
