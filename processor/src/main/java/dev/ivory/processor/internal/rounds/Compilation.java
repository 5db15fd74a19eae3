package dev.ivory.processor.internal.rounds;

import static java.util.Objects.requireNonNull;

import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Worksheet;
import dev.ivory.generator.GeneratedClass;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.checks.CheckContext;
import dev.ivory.processor.internal.checks.FieldChecks;
import dev.ivory.processor.internal.checks.Reporter;
import dev.ivory.processor.internal.hosts.Host;
import dev.ivory.processor.internal.model.MoreElements;
import dev.ivory.processor.internal.output.EarlierClass;
import dev.ivory.processor.internal.output.GeneratedContent;
import dev.ivory.processor.internal.output.GeneratedFile;
import dev.ivory.processor.internal.scopes.CompiledTypes;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.LombokConstructors;
import dev.ivory.processor.internal.scopes.Owner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates and checks for a set of types: round by round in a processor, and else all at once. */
final class Compilation {
  private final CheckContext context;
  private final Host host;
  private final Reporter reporter;
  private final Settings settings;
  private final Map<String, Supplier<TypeElement>> tracked = new TreeMap<>();
  private final List<GeneratedContent> written = new ArrayList<>();

  /** The top-level types that wait for the next round. */
  private final Set<String> postponed = new HashSet<>();

  private boolean isFirstRound = true;

  Compilation(CheckContext context) {
    this.context = context;
    this.host = context.host();
    this.reporter = new Reporter(context);
    this.settings = context.settings(reporter);
  }

  boolean hasErrors() {
    return reporter.hasErrors();
  }

  void process(RoundEnvironment round) {
    CompiledTypes types =
        new CompiledTypes(
            host,
            round.processingOver() ? Declarations.Stage.GENERATED : Declarations.Stage.GENERATING,
            tracked);
    Set<TypeElement> topLevelTypes = ElementFilter.typesIn(round.getRootElements());
    for (TypeElement type : topLevelTypes) {
      context.processed().add(MoreElements.id(type, host.elements()));
    }
    List<List<Owner>> ready = new ArrayList<>(types.read(topLevelTypes));
    ready.addAll(types.readAgain(postponed));
    postponed.clear();
    for (List<Owner> owners : ready) {
      if (isFirstRound && LombokConstructors.areAwaited(owners, types.declarations)) {
        postponed.add(
            MoreElements.name(MoreElements.topLevel(types.declarations.type(owners.get(0)))));
        continue;
      }
      for (GeneratedContent generated : contents(owners, types)) {
        write(generated, types);
      }
    }
    isFirstRound = false;
    if (round.processingOver()) {
      checkInitializers(types);
      finishUses(types);
      reporter.flush(types);
    }
  }

  /**
   * Works out the fields, assertions and definitions of types that no processor has seen. Gives
   * whether all their generated classes are there.
   */
  boolean checkUnprocessed(List<TypeElement> topLevelTypes) {
    boolean areGenerated = true;
    CompiledTypes types = new CompiledTypes(host, Declarations.Stage.ATTRIBUTED, tracked);
    FieldChecks checks = fieldChecks(types);
    for (List<Owner> owners : types.read(topLevelTypes)) {
      for (GeneratedContent content : contents(owners, types)) {
        EarlierClass earlier = EarlierClass.of(content, types.declarations);
        areGenerated &= earlier != null;
        if (earlier != null && earlier.sharesOther()) {
          reporter.add(content.owner().generatedSite(), stale(content.owner().generatedName()));
        }
        for (Result result : content.results()) {
          boolean isRight =
              result.constant() != null
                  && (!result.field().isChecked() || checks.checkConstant(result, content.owner()));
          if (isRight && earlier != null && earlier.isStale(result, settings)) {
            reporter.add(
                requireNonNull(result.field().formula().site()),
                stale(content.owner().constant(result.field())));
          }
        }
      }
    }
    reporter.flush(types);
    return areGenerated;
  }

  /**
   * Checks the fields of types that javac will not attribute, and perhaps notes the checks in their
   * code.
   */
  void checkUnattributed(Collection<TypeElement> topLevelTypes, boolean notesHidden) {
    CompiledTypes types = new CompiledTypes(host, Declarations.Stage.GENERATED, tracked);
    types.read(topLevelTypes);
    FieldChecks checks = fieldChecks(types);
    for (TypeElement type : types.all()) {
      if (!host.isStub(type)) {
        checkFields(type, checks, notesHidden);
      }
    }
    reporter.flush(types);
  }

  private static Failure stale(String generated) {
    return new Failure(
        Tag.MISMATCH,
        generated
            + " was generated from another declaration, and no processor runs here to replace it");
  }

  private FieldChecks fieldChecks(CompiledTypes types) {
    return new FieldChecks(types, Worksheet.of(settings), reporter);
  }

  private static void checkFields(TypeElement type, FieldChecks checks, boolean notesHidden) {
    checks.checkFields(type);
    if (notesHidden && MoreElements.enclosing(type) == null) {
      checks.noteHiddenChecks(type);
    }
  }

  private List<GeneratedContent> contents(List<Owner> owners, CompiledTypes types) {
    return owners.isEmpty()
        ? List.of()
        : GeneratedContent.of(owners, Worksheet.of(settings), types.declarations, reporter);
  }

  private void write(GeneratedContent generated, CompiledTypes types) {
    Owner owner = generated.owner();
    if (generated.results().size() > GeneratedClass.MOST_FIELDS) {
      reporter.add(
          requireNonNull(owner.fields().get(GeneratedClass.MOST_FIELDS).formula().site()),
          new Failure(
              Tag.LIMIT,
              "a class may have at most " + GeneratedClass.MOST_FIELDS + " @Ivory fields"));
    }
    try {
      new GeneratedFile(owner, types.declarations).write(generated);
      written.add(generated.onlyChecked());
    } catch (Failure failure) {
      reporter.add(owner.generatedSite(), failure);
    } catch (IOException cause) {
      reporter.error(
          "Ivory cannot write " + owner.qualifiedGeneratedName() + ": " + cause.getMessage());
    }
  }

  /** An initialiser can name generated constants, so it has a value only in the last round. */
  private void checkInitializers(CompiledTypes types) {
    FieldChecks checks = fieldChecks(types);
    for (GeneratedContent generated : written) {
      for (Result result : generated.results()) {
        checks.checkConstant(result, generated.owner());
      }
    }
    for (TypeElement type : types.all()) {
      if (host.checkTime() != Host.CheckTime.AFTER_ATTRIBUTION || host.isStub(type)) {
        checkFields(type, checks, true);
      }
    }
  }

  private void finishUses(CompiledTypes types) {
    Map<String, GeneratedContent> byOwner = new HashMap<>();
    for (GeneratedContent generated : written) {
      byOwner.put(generated.owner().qualifiedName(), generated);
    }
    for (TypeElement type : types.all()) {
      GeneratedContent generated = byOwner.get(MoreElements.name(type));
      for (String used :
          host.finishUses(
              type, generated == null ? List.of() : List.copyOf(generated.sources().keySet()))) {
        reporter.add(
            requireNonNull(generated).owner().generatedSite(),
            new Failure(
                Tag.UNCHECKED,
                "this compiler cannot be told that the formulas here use "
                    + used
                    + "; build clean after an edit of that class"));
      }
    }
  }
}
