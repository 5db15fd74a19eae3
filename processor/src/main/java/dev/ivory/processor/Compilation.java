package dev.ivory.processor;

import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Span;
import dev.ivory.internal.failure.Tag;
import dev.ivory.internal.integers.Budget;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Takes the declarations of one compilation through the stages, round by round. */
final class Compilation {
  static final String BUDGET_OPTION = "ivory.budget";
  private static final int LARGEST_MULTIPLIER = 1_000_000;

  /** A literal can name generated constants, so it has a value only in the last round. */
  private record Checked(Owner owner, Field field, Constant value) {}

  private final Filer filer;
  private final Declarations declarations;
  private final Reporter reporter;
  private final @Nullable TreeChecks treeChecks;
  private final int multiplier;
  private final List<Checked> literals = new ArrayList<>();

  /** Says what has each qualified name of a top-level type. */
  private final Map<String, String> takenNames = new HashMap<>();

  Compilation(ProcessingEnvironment environment) {
    this.filer = environment.getFiler();
    this.declarations = new Declarations(environment.getElementUtils());
    this.reporter = new Reporter(environment.getMessager(), declarations);
    this.treeChecks = treeChecks(environment);
    this.multiplier = multiplier(environment.getOptions(), reporter);
  }

  private static @Nullable TreeChecks treeChecks(ProcessingEnvironment environment) {
    try {
      return TreeChecks.install(environment);
    } catch (IllegalArgumentException | LinkageError noTrees) {
      return null;
    }
  }

  private static int multiplier(Map<String, String> options, Reporter reporter) {
    String text = String.valueOf(options.getOrDefault(BUDGET_OPTION, "1"));
    try {
      int multiplier = Integer.parseInt(text);
      if (multiplier >= 1 && multiplier <= LARGEST_MULTIPLIER) {
        return multiplier;
      }
    } catch (NumberFormatException reportedBelow) {
      // Gets the same message as a number out of range.
    }
    reporter.error(
        Tag.LIMIT.label()
            + " -A"
            + BUDGET_OPTION
            + " must be a whole number from 1 to "
            + LARGEST_MULTIPLIER
            + ", not "
            + text);
    return 1;
  }

  void process(RoundEnvironment round) {
    SortedMap<String, TypeElement> types = new TreeMap<>();
    for (TypeElement type : ElementFilter.typesIn(round.getRootElements())) {
      String name = type.getQualifiedName().toString();
      types.put(name, type);
      takenNames.putIfAbsent(name, "a class in the sources");
    }
    for (Map.Entry<String, TypeElement> type : types.entrySet()) {
      List<Owner> owners = declarations.read(type.getValue());
      if (treeChecks != null) {
        treeChecks.expect(type.getKey(), owners);
      }
      Evaluation evaluation = new Evaluation(() -> Budget.times(multiplier), reporter::add);
      for (Owner owner : owners) {
        generate(owner, evaluation.evaluate(owner));
      }
    }
    if (round.processingOver()) {
      checkLiterals();
      reporter.flush();
    }
  }

  private void generate(Owner owner, List<Result> results) {
    if (results.isEmpty()) {
      return;
    }
    if (results.size() > GeneratedClass.MOST_FIELDS) {
      reporter.add(
          Site.of(owner, results.get(GeneratedClass.MOST_FIELDS).field()),
          new Failure(
              Tag.LIMIT,
              "a class may have at most " + GeneratedClass.MOST_FIELDS + " @Ivory fields"));
      results = results.subList(0, GeneratedClass.MOST_FIELDS);
    }
    try {
      claimName(owner);
      write(owner, GeneratedClass.source(owner, results));
    } catch (Failure failure) {
      reporter.add(Site.ofGeneratedName(owner), failure);
      return;
    }
    for (Result result : results) {
      if (result.field().isChecked() && result.constant() != null) {
        literals.add(new Checked(owner, result.field(), result.constant()));
      }
    }
  }

  private void claimName(Owner owner) {
    String name = owner.generatedName();
    if (!SourceVersion.isIdentifier(name)
        || SourceVersion.isKeyword(name)
        || Set.of("var", "yield", "record", "sealed", "permits").contains(name)) {
      throw new Failure(
          Tag.SYNTAX, "@IvoryClass needs a simple name that a class can have", Span.all(name));
    }
    String holder =
        takenNames.putIfAbsent(
            owner.qualifiedGeneratedName(), "the class generated for " + owner.name());
    if (holder != null) {
      throw clash(owner, holder);
    }
  }

  private void write(Owner owner, String source) {
    try (Writer writer =
        filer
            .createSourceFile(owner.qualifiedGeneratedName(), declarations.type(owner))
            .openWriter()) {
      writer.write(source);
    } catch (FilerException taken) {
      throw clash(owner, "another file of this compilation");
    } catch (IOException cause) {
      reporter.error(
          "Ivory cannot write " + owner.qualifiedGeneratedName() + ": " + cause.getMessage());
    }
  }

  private static Failure clash(Owner owner, String holder) {
    return new Failure(
        Tag.NAME_CLASH,
        "the name "
            + owner.generatedName()
            + " is taken by "
            + holder
            + "; choose another with @IvoryClass on "
            + owner.name()
            + ", or delete that file if an earlier build left it");
  }

  private void checkLiterals() {
    for (Checked checked : literals) {
      Site site = Site.of(checked.owner(), checked.field());
      Failure failure =
          LiteralCheck.check(
              checked.owner(), checked.field(), checked.value(), declarations.literal(site));
      if (failure != null) {
        reporter.add(site, failure);
      }
    }
  }
}
