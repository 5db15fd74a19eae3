package dev.ivory.processor;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Field;
import dev.ivory.engine.Finding;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Site;
import dev.ivory.engine.Worksheet;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.output.GeneratedClass;
import dev.ivory.processor.internal.output.GeneratedContent;
import dev.ivory.processor.internal.scopes.Owner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Takes the declarations of one compilation through the stages, round by round. */
final class Compilation {
  private final ProcessingEnvironment environment;
  private final @Nullable ProcessingEnvironment javac;
  private final boolean treesAreWatched;
  private final boolean isIsolated;
  private final Reporter reporter;
  private final Settings settings;
  private final Map<String, Function<Round, TypeElement>> types = new TreeMap<>();
  private final List<GeneratedContent> written = new ArrayList<>();

  /** The second environment is javac's own, if that can be had. */
  Compilation(
      ProcessingEnvironment environment,
      @Nullable ProcessingEnvironment javac,
      Options options,
      boolean treesAreWatched) {
    this.environment = environment;
    this.javac = javac;
    this.treesAreWatched = treesAreWatched;
    this.reporter = new Reporter(environment.getMessager());
    this.isIsolated =
        options.isIncremental() && environment.getClass().getName().startsWith("org.gradle.");
    this.settings = Advice.settings(options.multiplier(), reporter::add);
  }

  void process(RoundEnvironment roots) {
    Round round = new Round(environment, javac, types);
    for (List<Owner> owners : round.read(ElementFilter.typesIn(roots.getRootElements()))) {
      Worksheet worksheet = Worksheet.of(settings);
      for (GeneratedContent generated : GeneratedContent.of(owners, worksheet)) {
        write(generated, round);
        for (Field field : isIsolated ? generated.owner().fields() : List.<Field>of()) {
          worksheet.sources(field.formula()).stream()
              .limit(1)
              .forEach(
                  used ->
                      reporter.add(
                          requireNonNull(field.formula().site()),
                          new Failure(
                              Tag.INCREMENTAL,
                              "this uses "
                                  + used.name()
                                  + ", whose changes Gradle's incremental processing would miss; add"
                                  + " tasks.withType<JavaCompile> { options.compilerArgs.add(\"-Aivory.incremental=false\") }")));
        }
      }
    }
    if (roots.processingOver()) {
      checkLiterals(round);
      noteUses(round);
      reporter.flush(round);
    }
  }

  /** In the last round, since ecj may read the sources again before it. */
  private void noteUses(Round round) {
    for (GeneratedContent generated : written) {
      for (String used : generated.classes()) {
        if (!round.noteUse(generated.owner(), used)) {
          reporter.add(
              generated.owner().generatedSite(),
              new Failure(
                  Tag.UNCHECKED,
                  "this compiler cannot be told that the formulas here use "
                      + used
                      + "; build clean after an edit of that class"));
        }
      }
    }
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
      round.write(owner, () -> GeneratedClass.source(generated));
      written.add(
          new GeneratedContent(
              owner,
              generated.results().stream()
                  .filter(result -> result.field().isChecked() && result.constant() != null)
                  .toList(),
              "",
              generated.classes()));
    } catch (Failure failure) {
      reporter.add(owner.generatedSite(), failure);
    } catch (IOException cause) {
      reporter.error(
          "Ivory cannot write " + owner.qualifiedGeneratedName() + ": " + cause.getMessage());
    }
  }

  /** A literal can name generated constants, so it has a value only in the last round. */
  private void checkLiterals(Round round) {
    Worksheet worksheet = Worksheet.of(settings);
    for (GeneratedContent generated : written) {
      for (Result result : generated.results()) {
        Site site = requireNonNull(result.field().formula().site());
        Object value = round.constant(site);
        if (value == null && (!treesAreWatched || round.isStub(site))) {
          reporter.add(
              site,
              unchecked(
                  "write " + generated.owner().generatedName() + "." + result.field().name()));
        } else if (value != null && !requireNonNull(result.constant()).is(value)) {
          judge(round.literal(site), worksheet);
        }
      }
    }
    for (Round.Checked checked : round.checks(!treesAreWatched)) {
      judge(checked, worksheet);
      if (checked.written() == null) {
        reporter.add(
            requireNonNull(checked.check().formula().site()),
            unchecked("a build with javac checks it"));
      }
    }
  }

  private void judge(Round.Checked checked, Worksheet worksheet) {
    Finding finding = worksheet.check(checked.check(), checked.written());
    if (finding != null) {
      Failure failure =
          checked.isStub()
              ? new Failure(
                  Tag.UNCHECKED,
                  "kapt shows only a placeholder for this initialiser, so it is not checked")
              : finding.failure();
      reporter.add(requireNonNull(checked.check().formula().site()), failure);
    }
  }

  private static Failure unchecked(String cure) {
    return new Failure(
        Tag.UNCHECKED,
        "the initialiser is no constant, and this compiler shows no other, so it is not checked; "
            + cure);
  }
}
