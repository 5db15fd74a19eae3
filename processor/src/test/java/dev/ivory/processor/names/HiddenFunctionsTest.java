package dev.ivory.processor.names;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.ivory.processor.Build;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A variable of a function's name makes a call of one argument a product, and says so. */
class HiddenFunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "static final int bitLength = 8; # bitLength(1024) # 8192 # ambiguous",
        "static final int bitLength = 8; # bitLength(2)^2 # 32 # ambiguous",
        "static final int bitLength = 8; # bitLength(1/2) # 4 #",
        "static final int bitLength = 8; # bitLength*(2) + Math.bitLength(4) # 19 #",
        "static final int BITLENGTH = 8; # BITLENGTH(2) # 16 #",
        "static final int besselJ = 8; # besselJ(2) + besselJ(0, 0) # 17 #",
        "@Ivory(\"3\") static int table; # sum(table(k, 1, table, k)) # 6 #",
        "@Ivory(\"3\") static int mod; # mod(8, mod) + mod(2) # 8 #",
        "int unused; # sum(table(bitCount, 5, 6, bitCount(2))) # 22 # ambiguous"
      })
  void theValueStaysAndOnlyAValidCallWarns(
      String member, String formula, int value, String warning) {
    Build build = Build.of("class A { " + member + Build.field("int", "V", formula) + "}");
    assertEquals(value, build.value());
    assertEquals(Stream.ofNullable(warning).toList(), build.warningTags());
  }
}
