package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Constant;
import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Worksheet;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.output.GeneratedClass;
import dev.ivory.processor.internal.output.GeneratedContent;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Members;
import dev.ivory.processor.internal.scopes.Owner;
import dev.ivory.processor.internal.scopes.StoredFormulas;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Takes declarations through the stages: round by round in a processor, and else all at once. */
final class Compilation {
  /** What becomes of the checks. */
  enum Checks {
    /** A listener sees them after attribution, unless they are in a stub. */
    LEFT_TO_TREES,

    /** No attribution follows, but the trees show the fields' initialisers. */
    OF_FIELDS,

    /** Only the values of constants show. */
    OF_CONSTANTS
  }

  private final Host host;
  private final Mandate mandate;
  private final Checks checks;
  private final Reporter reporter;
  private final Settings settings;
  private final Map<String, Function<Round, TypeElement>> types = new TreeMap<>();
  private final List<GeneratedContent> written = new ArrayList<>();

  Compilation(Host host, Mandate mandate, Checks checks) {
    this.host = host;
    this.mandate = mandate;
    this.checks = checks;
    this.reporter = new Reporter(host.outlet(), mandate);
    this.settings = mandate.settings(reporter::add);
  }

  /** Tells a top-level type from all others, in any round. */
  static String id(TypeElement type, Elements elements) {
    return elements.getModuleOf(type) + "/" + Members.name(type);
  }

  boolean hasErrors() {
    return reporter.hasErrors();
  }

  void process(RoundEnvironment roots) {
    Round round =
        new Round(
            host,
            roots.processingOver() ? Declarations.Stage.GENERATED : Declarations.Stage.GENERATING,
            types);
    Set<TypeElement> topLevelTypes = ElementFilter.typesIn(roots.getRootElements());
    for (TypeElement type : topLevelTypes) {
      mandate.processed().add(id(type, host.elements()));
    }
    for (List<Owner> owners : round.read(topLevelTypes)) {
      for (GeneratedContent generated : contents(owners)) {
        write(generated, round);
      }
    }
    if (roots.processingOver()) {
      checkInitializers(round);
      if (!round.declarations.members.isJavac()) {
        EclipseBuilder.noteUses(round, written, mandate.dependencies(), reporter);
      }
      reporter.flush(round);
    }
  }

  /** Judges the fields, assertions and definitions of types that no processor has seen. */
  void judge(List<TypeElement> topLevelTypes) {
    Round round = new Round(host, Declarations.Stage.ATTRIBUTED, types);
    FieldChecks fields = new FieldChecks(round, Worksheet.of(settings), reporter);
    for (List<Owner> owners : round.read(topLevelTypes)) {
      for (GeneratedContent content : contents(owners)) {
        StoredFormulas earlier = round.declarations.earlierFormulas(content.owner());
        boolean isEdited = earlier != null && !earlier.text().equals(content.formulas());
        for (Result result : content.results()) {
          boolean isRight =
              result.constant() != null
                  && (!result.field().isChecked() || fields.literal(result, content.owner(), true));
          if (isRight && isEdited) {
            refuseStale(result, requireNonNull(earlier), content.owner());
          }
        }
      }
    }
    reporter.flush(round);
  }

  private void refuseStale(Result result, StoredFormulas earlier, Owner owner) {
    Field field = result.field();
    Formula formula = earlier.field(field.name());
    if (formula != null) {
      Field before = new Field(formula, field.type(), false, false, false, field.digits(), 0);
      Worksheet worksheet =
          Worksheet.of(new Settings(settings.budgets(), settings.errors(), new HashSet<>()));
      worksheet.declare(List.of(before));
      Constant stale = worksheet.result(before).constant();
      if (stale != null && !stale.equals(result.constant())) {
        reporter.add(
            requireNonNull(field.formula().site()),
            new Failure(
                Tag.MISMATCH,
                owner.generatedName()
                    + "."
                    + field.name()
                    + " was generated from another formula, and no processor runs here to replace it"));
      }
    }
  }

  /** Judges the checks of types that will not be attributed. */
  void judgeChecks(Collection<TypeElement> topLevelTypes, boolean notesHidden) {
    Round round = new Round(host, Declarations.Stage.GENERATED, types);
    round.read(topLevelTypes);
    FieldChecks fields = new FieldChecks(round, Worksheet.of(settings), reporter);
    for (TypeElement type : round.types()) {
      if (!FieldChecks.isStub(type)) {
        judgeChecks(type, fields, notesHidden);
      }
    }
    reporter.flush(round);
  }

  private void judgeChecks(TypeElement type, FieldChecks fields, boolean notesHidden) {
    fields.checks(type, checks == Checks.OF_CONSTANTS || FieldChecks.isStub(type));
    if (notesHidden && Members.enclosing(type) == null) {
      fields.noteHiddenChecks(type);
    }
  }

  private List<GeneratedContent> contents(List<Owner> owners) {
    return owners.isEmpty() ? List.of() : GeneratedContent.of(owners, Worksheet.of(settings));
  }

  private void write(GeneratedContent generated, Round round) {
    Owner owner = generated.owner();
    if (generated.results().size() > GeneratedClass.MOST_FIELDS) {
      reporter.add(
          requireNonNull(owner.fields().get(GeneratedClass.MOST_FIELDS).formula().site()),
          new Failure(
              Tag.LIMIT,
              "a class may have at most " + GeneratedClass.MOST_FIELDS + " @Ivory fields"));
    }
    try {
      new GeneratedFile(
              owner,
              round.declarations.type(owner),
              round.declarations.members,
              requireNonNull(host.filer()))
          .write(generated);
      written.add(generated.onlyChecked());
    } catch (Failure failure) {
      reporter.add(owner.generatedSite(), failure);
    } catch (IOException cause) {
      reporter.error(
          "Ivory cannot write " + owner.qualifiedGeneratedName() + ": " + cause.getMessage());
    }
  }

  /** A literal can name generated constants, so it has a value only in the last round. */
  private void checkInitializers(Round round) {
    FieldChecks fields = new FieldChecks(round, Worksheet.of(settings), reporter);
    for (GeneratedContent generated : written) {
      for (Result result : generated.results()) {
        fields.literal(result, generated.owner(), checks != Checks.OF_CONSTANTS);
      }
    }
    for (TypeElement type : round.types()) {
      if (checks != Checks.LEFT_TO_TREES || FieldChecks.isStub(type)) {
        judgeChecks(type, fields, true);
      }
    }
  }
}
