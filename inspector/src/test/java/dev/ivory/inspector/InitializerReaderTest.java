package dev.ivory.inspector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.ivory.engine.FieldType;
import dev.ivory.engine.Written;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Initialisers are read as the JVM works them out. */
class InitializerReaderTest {
  private static final String INTEGERS =
      "0 1 2 3 7 31 32 33 64 1000 0xFF 0x80000000 017 0b101 2147483647 1_000_000 'a' 1L 63L 0xFFFFFFFFL 9007199254740993L 0x8000000000000000L Integer.MIN_VALUE Long.MAX_VALUE Byte.MIN_VALUE Character.MAX_VALUE";
  private static final String REALS =
      "0.0 0.1 0.1f 1e300 3e38f 1e-45f 16777217.0 2.5 .5d 0x1.8p-3 1e19 Math.PI Double.MIN_VALUE Float.NaN Double.parseDouble(\"1e-3\") Float.intBitsToFloat(0x3F8CCCCD) Long.valueOf(5) Double.valueOf(0.3)";

  private static String pick(Random random, String choices) {
    String[] all = choices.split(" ", -1);
    return all[random.nextInt(all.length)];
  }

  private static String integral(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(9)) {
      case 0 -> pick(random, INTEGERS);
      case 1, 2, 3 ->
          "("
              + integral(random, depth - 1)
              + " "
              + pick(random, "+ - * & | ^ << >> >>>")
              + " "
              + integral(random, depth - 1)
              + ")";
      case 4 ->
          "("
              + integral(random, depth - 1)
              + pick(random, "/ %")
              + "("
              + integral(random, depth - 1)
              + " | 1))";
      case 5 -> "(" + pick(random, "- ~ +") + integral(random, depth - 1) + ")";
      case 6 ->
          "(("
              + pick(random, "byte short char int long")
              + ") (double) "
              + numeric(random, depth - 1)
              + ")";
      case 7 ->
          "(("
              + pick(random, "byte short char int long")
              + ") "
              + integral(random, depth - 1)
              + ")";
      default ->
          "StrictMath."
              + pick(random, "round getExponent")
              + "("
              + numeric(random, depth - 1)
              + ")";
    };
  }

  private static String numeric(Random random, int depth) {
    return switch (depth == 0 ? random.nextInt(2) : random.nextInt(9)) {
      case 0 -> pick(random, REALS);
      case 1 -> integral(random, depth);
      case 2, 3 ->
          "("
              + numeric(random, depth - 1)
              + " "
              + pick(random, "+ - *")
              + " "
              + numeric(random, depth - 1)
              + ")";
      case 4 ->
          "("
              + numeric(random, depth - 1)
              + pick(random, "/ %")
              + pick(random, "(float) (double)")
              + "(+"
              + numeric(random, depth - 1)
              + "))";
      case 5 -> "(-" + numeric(random, depth - 1) + ")";
      case 6 ->
          "StrictMath."
              + pick(random, "sqrt sin log exp abs floor ulp signum toRadians")
              + "("
              + numeric(random, depth - 1)
              + ")";
      case 7 ->
          "StrictMath."
              + pick(random, "pow max min atan2 copySign")
              + "("
              + numeric(random, depth - 1)
              + ", "
              + numeric(random, depth - 1)
              + ")";
      default ->
          "("
              + truth(random, depth - 1)
              + " ? "
              + numeric(random, depth - 1)
              + " : "
              + numeric(random, depth - 1)
              + ")";
    };
  }

  private static String truth(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(3)) {
      case 0 ->
          "(+"
              + numeric(random, depth)
              + " "
              + pick(random, "< <= > >= == !=")
              + " "
              + numeric(random, depth)
              + ")";
      case 1 -> "!" + truth(random, depth - 1);
      default ->
          "("
              + truth(random, depth - 1)
              + pick(random, "&& || & | ^ == !=")
              + truth(random, depth - 1)
              + ")";
    };
  }

  private static List<Written> read(String source) throws IOException {
    SourceFile file = SourceFile.of(source);
    CompilationUnitTree unit = file.unit();
    TreePath type = new TreePath(new TreePath(unit), unit.getTypeDecls().get(0));
    InitializerNames names = file.names().at(type);
    InitializerNames withUnit =
        new InitializerNames() {
          @Override
          public Object constant(ExpressionTree name) {
            return null;
          }

          @Override
          public String declaringClass(Tree name, Surroundings.Kind kind) {
            return names.declaringClass(name, kind);
          }

          @Override
          public @Nullable Layout layout(NewClassTree call) {
            return null;
          }

          @Override
          public List<FieldType> parameters(NewClassTree call) {
            return Stream.of(
                    "java.lang.String",
                    "double",
                    "char",
                    "java.math.BigInteger",
                    "java.math.BigDecimal")
                .map(name -> FieldType.of(name, 0))
                .toList();
          }
        };
    InitializerReader reader = new InitializerReader(unit, file.positions(), withUnit);
    List<Written> values = new ArrayList<>();
    for (Tree member : ((ClassTree) unit.getTypeDecls().get(0)).getMembers()) {
      VariableTree field = (VariableTree) member;
      assertEquals(
          field.getType().toString().chars().filter(c -> c == '[').count(),
          names.typeOf(field.getType()).dimensions());
      Written read = reader.read(field.getInitializer(), names.typeOf(field.getType()));
      Written written = read instanceof Written.Instance object ? object.numeric() : read;
      assertTrue(
          written == null
              || source.contains("new Unit")
              || reader.tree(written).equals(field.getInitializer()));
      values.add(written);
    }
    return values;
  }

  @Test
  void seededInitialisersAgreeBitForBit(@TempDir Path folder) throws Exception {
    Random random = new Random(12);
    List<String> declarations = new ArrayList<>();
    for (int k = 0; k < 2400; k++) {
      String type = List.of("long", "double", "Object", "Object", "boolean", "float").get(k % 6);
      String text =
          switch (k % 6) {
            case 0, 2, 5 -> integral(random, 3);
            case 4 -> truth(random, 2);
            default -> numeric(random, 3);
          };
      // Only with a narrow operand does the type of a condition turn on whether the other is
      // constant.
      declarations.add(
          "static "
              + type
              + " F"
              + k
              + " = "
              + (type.equals("Object") && text.contains("?") ? "+" : "")
              + text
              + ";\n");
    }
    String source = "class A {" + String.join("", declarations) + "}";
    Class<?> run = Compiled.load(source, folder);
    List<Written> values = read(source);
    for (int k = 0; k < values.size(); k++) {
      assertNotNull(values.get(k), declarations.get(k));
      assertEquals(
          Compiled.value(run, "F" + k),
          ((Written.Single) values.get(k)).value(),
          declarations.get(k));
    }
  }

  @Test
  void keepsTheTextAsAFormula() throws IOException {
    Written read =
        read("class A { double V = -Math.pow(+2, 0.50) / (~0xFFFFFFFF ^ 0) + Math.PI * Byte.SIZE - 0x1p1; }")
            .get(0);
    assertEquals(
        "-pow(2, 0.50)/(~(-1)**0) + Math.PI*(8) - 0x1.0p1", ((Written.Single) read).meant());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "double[][] V = {{1, 2}, {}, new double[] {3}} # [[1.0, 2.0], [], [3.0]]",
        "Object V = new float[][] {{1}} # [[1.0]]",
        "Object V = new Unit(\"m\", 1, 'c') # 1.0",
        "Object V = new Unit(\"m\", 1, 'c', BigInteger.TWO, new BigDecimal(\"0.1\")) # [1.0, 2, 0.1]",
        "Object V = new Unit(\"m\") # null",
        "Object V = new Unit(\"m\", f(), 'c', BigInteger.TWO) # null"
      })
  void readsArraysAndNumericArguments(String declaration, String expected) throws IOException {
    assertEquals(expected, shown(read("class A { " + declaration + "; }").get(0)));
  }

  private static String shown(Written written) {
    return written instanceof Written.Items list
        ? list.items().stream().map(InitializerReaderTest::shown).toList().toString()
        : written instanceof Written.Single single ? single.value().toString() : "null";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Math.random()",
        "1 / 0",
        "1 % 0",
        "f(1)",
        "OTHER",
        "new int[3]",
        "Integer.parseInt(\"x\")",
        "Long.getLong(\"x\")",
        "Character.valueOf((byte) 1)",
        "new double[] {1, f()}",
        "new BigDecimal(\"1\") {}",
        "\"a\" + 1.5",
        "new BigInteger(new byte[] {f()})",
        "new BigInteger(new int[] {1})"
      })
  void nothingElseIsGuessed(String initializer) throws IOException {
    assertNull(read("class A { Object V = " + initializer + "; }").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "double V = -1_0.50e-1d # -1.05 10 -1.050 []",
        "double V = 1e+1f # 10.0 10 1E+1 [WIDENED_FLOAT]",
        "float V = 0.5f * 2 # 1.0 10 null [ARITHMETIC]",
        "int V = ~0 # -1 10 null [ARITHMETIC]",
        "int V = (int) 5 # 5 10 null []",
        "double V = Math.sqrt(4.0) # 2.0 10 null [CALLED, ARITHMETIC, OPEN]",
        "float V = Float.intBitsToFloat(0) # 0.0 10 null [CALLED, BITS]",
        "int V = Integer.parseInt(\"11\", 2) # 3 2 null [CALLED]",
        "int V = Integer.parseInt(\"11\", 8) # 9 8 null [CALLED]",
        "int V = Integer.parseInt(\"11\", 16) # 17 16 null [CALLED]",
        "int V = Integer.parseInt(\"11\", 3) # 4 10 null [CALLED]",
        "int V = Integer.SIZE # 32 10 null [NAMED]",
        "double V = Math.E # 2.718281828459045 10 null []",
        "Boolean V = Boolean.valueOf(1 >= 1) # true 10 null [CALLED, ARITHMETIC]",
        "int V = Integer.parseInt((\"1\") + (\"2\")) # 12 10 null [CALLED, ARITHMETIC]",
        "char V = Character.valueOf('a') # a 10 null [CALLED]",
        "long V = 010 # 8 8 null []",
        "int V = 0b11 # 3 2 null []",
        "double V = 0x1p-1 # 0.5 16 null []",
        "int V = 0 # 0 10 null []",
        "byte V = (byte) 200 # -56 10 null [NARROWED]",
        "long V = (long) 2 # 2 10 null []",
        "int V = 7 / 2 # 3 10 null [INTEGER_DIVISION, ARITHMETIC]",
        "int V = 8 / 2 # 4 10 null [ARITHMETIC]",
        "int V = 1 << 31 # -2147483648 10 null [OVERFLOW, ARITHMETIC]",
        "long V = 0x7FFFFFFFFFFFFFFFL + 1 # -9223372036854775808 16 null [WRAPPED, ARITHMETIC]",
        "int V = 3 * 0x40000000 # -1073741824 16 null [OVERFLOW, WRAPPED, ARITHMETIC]",
        "int V = 0x01010101 * 0xFF # -1 16 null [OVERFLOW, ARITHMETIC]",
        "int V = -1 >>> 1 # 2147483647 10 null [ARITHMETIC]",
        "int V = 2 ^ 3 # 1 10 null [XOR, ARITHMETIC]",
        "double V = 2.0 * 0.5f # 1.0 10 null [WIDENED_FLOAT, ARITHMETIC]",
        "double V = 2.0 * 0.5 # 1.0 10 null [ARITHMETIC]",
        "double V = 0.5f * 2.0 # 1.0 10 null [WIDENED_FLOAT, ARITHMETIC]",
        "double V = Double.parseDouble(\"0.50\") # 0.5 10 0.50 [CALLED]",
        "BigDecimal V = BigDecimal.valueOf(25, 1) # 2.5 10 2.5 [CALLED]",
        "BigInteger V = new BigInteger(\"f\" + \"f\", 16) # 255 16 null [CALLED]",
        "BigInteger V = new BigInteger(1, new byte[] {1, (byte) 0xFF}) # 511 16 null [NARROWED, CALLED]",
        "BigInteger V = BigInteger.TEN # 10 10 null [CALLED, NAMED]"
      })
  void notesHowAValueWasWritten(String declaration, String expected) throws IOException {
    Written.Single read = (Written.Single) read("class A { " + declaration + "; }").get(0);
    assertEquals(
        expected,
        read.value()
            + " "
            + read.radix()
            + " "
            + read.digits()
            + " "
            + new TreeSet<>(read.marks()));
  }
}
