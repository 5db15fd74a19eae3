package dev.ivory.processor.internal.output;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Worksheet;
import dev.ivory.generator.StoredText;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.StoredFormulas;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * The class that an earlier build generated for an owner, where no processor runs to replace it.
 */
public final class EarlierClass {
  private final Map<String, VariableElement> constants;
  private final @Nullable StoredFormulas formulas;
  private final boolean isEdited;
  private final boolean sharesOther;

  private EarlierClass(
      Map<String, VariableElement> constants, @Nullable StoredFormulas formulas, StoredText today) {
    this.constants = constants;
    this.formulas = formulas;
    this.isEdited = formulas != null && !formulas.text().equals(today);
    this.sharesOther =
        formulas != null
            && Stream.of(StoredText.SHARED, StoredText.LAYOUT)
                .anyMatch(
                    name ->
                        today.byName().containsKey(name)
                            && !Objects.equals(
                                formulas.text().byName().get(name), today.byName().get(name)));
  }

  /** Whether it offers other classes something else than the source does. */
  public boolean sharesOther() {
    return sharesOther;
  }

  /** Null if there is none. */
  public static @Nullable EarlierClass of(GeneratedContent content, Declarations declarations) {
    TypeElement generated =
        declarations.members.named(
            content.owner().qualifiedGeneratedName(), declarations.type(content.owner()));
    return generated == null
        ? null
        : new EarlierClass(
            declarations.members.fields(generated),
            declarations.earlierFormulas(generated),
            content.stored());
  }

  /** Whether its constant has another type or another value than a field would get today. */
  public boolean isStale(Result result, Settings settings) {
    Field field = result.field();
    VariableElement constant = constants.get(field.name());
    if (constant != null
        && !MoreElements.type(constant.asType()).simpleName().equals(result.type().simpleName())) {
      return true;
    }
    Formula formula = formulas == null || !isEdited ? null : formulas.field(field.name());
    if (formulas == null || formula == null) {
      return false;
    }
    Field before =
        new Field(formula, field.type(), false, false, false, formulas.rounding(field), 0);
    Worksheet worksheet = Worksheet.of(settings.apart());
    worksheet.declare(List.of(before));
    Object stale = worksheet.result(before).constant();
    return stale != null && !stale.equals(result.constant());
  }
}
