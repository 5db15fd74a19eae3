package dev.ivory.processor.internal.output;

import dev.ivory.engine.Field;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import dev.ivory.engine.Settings;
import dev.ivory.engine.Worksheet;
import dev.ivory.generator.ClassContent;
import dev.ivory.generator.GeneratedClass;
import dev.ivory.generator.StoredText;
import dev.ivory.internal.failure.Failure;
import dev.ivory.internal.failure.Tag;
import dev.ivory.processor.internal.scopes.Declarations;
import dev.ivory.processor.internal.scopes.Owner;
import dev.ivory.processor.internal.scopes.StoredFormulaWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that goes into one owner's generated class.
 *
 * @param sources the other classes that the formulas use, by their canonical names
 */
public record GeneratedContent(
    Owner owner,
    List<Result> results,
    StoredText stored,
    SortedMap<String, Referent.Source> sources) {

  /** Works out the fields, assertions and definitions of the owners in one top-level type. */
  public static List<GeneratedContent> of(
      List<Owner> owners,
      Worksheet worksheet,
      Declarations declarations,
      Settings.Listener listener) {
    for (Owner owner : owners) {
      worksheet.declare(owner.fields());
      worksheet.define(owner.definitions());
    }
    List<GeneratedContent> classes = new ArrayList<>();
    for (Owner owner : owners) {
      List<Result> results = new ArrayList<>();
      SortedMap<String, Referent.Source> others = new TreeMap<>();
      Collection<Formula> offers =
          owner.sharing() == Owner.Sharing.NONE ? List.of() : offers(owner, declarations, listener);
      List<Formula> formulas = new ArrayList<>();
      for (Field field : owner.fields()) {
        results.add(worksheet.result(field));
        formulas.add(field.formula());
      }
      for (Formula offer : offers) {
        if (offer.isDefinition()) {
          formulas.add(offer);
        }
      }
      for (Formula formula : formulas) {
        for (Referent.Source source : worksheet.sources(formula)) {
          if (source.isAccessible()) {
            others.put(source.name(), source);
          }
        }
      }
      for (Owner.Assertion assertion : owner.assertions()) {
        worksheet.assertTrue(assertion.formula(), assertion.message());
      }
      if (owner.hasGeneratedClass()) {
        classes.add(
            new GeneratedContent(
                owner,
                results,
                StoredFormulaWriter.write(owner, offers, worksheet, declarations),
                others));
      }
    }
    return classes;
  }

  /** Every compiler must make the same jar, so a constant that one cannot see is an error. */
  private static Collection<Formula> offers(
      Owner owner, Declarations declarations, Settings.Listener listener) {
    List<String> unseen = declarations.shared.unseen(owner);
    if (!unseen.isEmpty()) {
      listener.report(
          owner.generatedSite(),
          new Failure(
              Tag.UNKNOWN_NAME,
              "this compiler does not show the initialiser of "
                  + String.join(", ", unseen)
                  + ", so that cannot be shared; put @Ivory on it, or make it private"),
          false);
    }
    return declarations.shared.offers(owner).values();
  }

  /** Only the fields whose own initialisers are compared, so that all else can be let go. */
  public GeneratedContent onlyChecked() {
    List<Result> checked = new ArrayList<>();
    for (Result result : results) {
      if (result.field().isChecked() && result.constant() != null) {
        checked.add(result);
      }
    }
    return new GeneratedContent(owner, checked, new StoredText(new TreeMap<>()), sources);
  }

  String source() {
    return GeneratedClass.source(
        new ClassContent(
            owner.packageName(),
            owner.generatedName(),
            owner.name(),
            owner.isPublic(),
            results,
            stored,
            List.copyOf(sources.values())));
  }
}
