package dev.ivory.internal.integers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The estimate from leading bits, against plain division. */
class BinaryFormatTest {
  @Property(seed = "30", tries = 100_000)
  void theEstimateAgreesWithDivisionNearEveryBoundary(@ForAll Random random) {
    int precision = random.nextBoolean() ? 53 : 1 + random.nextInt(64);
    BinaryFormat format = new BinaryFormat(precision, 2 + random.nextInt(10));
    // A divisor whose low half outweighs its high half strains the estimate most.
    BigInteger denominator =
        random.nextBoolean()
            ? new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE)
            : BigInteger.ONE
                .shiftLeft(100)
                .add(BigInteger.ONE.shiftLeft(70))
                .subtract(new BigInteger(60, random));
    BigInteger boundary = new BigInteger(precision, random).setBit(precision).shiftLeft(70);
    BigInteger offset = new BigInteger(Math.min(70, precision + 8 + random.nextInt(8)), random);
    BigInteger quotient = random.nextBoolean() ? boundary.add(offset) : boundary.subtract(offset);
    BigInteger magnitude = quotient.multiply(denominator).shiftRight(random.nextInt(100));
    BigInteger numerator = random.nextBoolean() ? magnitude : magnitude.negate();
    assertEquals(
        format.roundByDivision(numerator, denominator, Budget.UNLIMITED),
        format.round(numerator, denominator, Budget.UNLIMITED));
  }
}
