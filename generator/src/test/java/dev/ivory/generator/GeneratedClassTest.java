package dev.ivory.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import dev.ivory.engine.Calculator;
import dev.ivory.engine.Field;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Formula;
import dev.ivory.engine.Literals;
import dev.ivory.engine.Referent;
import dev.ivory.engine.Result;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The generated source is JavaPoet's own text for its specs. */
class GeneratedClassTest {
  private static ClassContent content(String formula, String type, int dimensions) {
    Result result =
        new Calculator(List.of()).fit(formula, FieldType.of(type, dimensions), Field.Rounding.NONE);
    Formula named =
        new Formula(
            "", null, "V", formula, false, Formula.Target.EXACT, result.field().formula().scope());
    Field field = new Field(named, result.type(), true, false, false, Field.Rounding.NONE, 0);
    return new ClassContent(
        "p",
        "IvoryA",
        "A",
        true,
        List.of(new Result(field, result.type(), result.constant(), "")),
        new StoredText(new TreeMap<>()),
        List.of(new Referent.Source("q", "q.Other.Inner", true)));
  }

  @Test
  void theSourceIsWhatJavaPoetPrints() {
    ClassContent content = content("[√2, 1/3]", "dev.ivory.Radical", 1);
    JavaFile file = GeneratedClass.file(content);
    assertEquals(Literals.ascii(file.toString()), GeneratedClass.source(content));
    FieldSpec field = file.typeSpec().fieldSpecs().get(0);
    assertEquals(ArrayTypeName.of(ClassName.get("dev.ivory", "Radical")), field.type());
    // A spec that stands alone qualifies just the names that it holds as types.
    assertTrue(field.initializer().toString().contains("dev.ivory.Term.of(1).timesRoot(2, 1, 2)"));
    assertTrue(file.toString().contains("import dev.ivory.Term;"));
  }

  @Test
  void aClassThatAFormulaUsesIsNeverImported() {
    String source = GeneratedClass.source(content("1", "int", 0));
    assertTrue(source.contains("{q.Other.Inner.class}") && !source.contains("import q"), source);
  }
}
