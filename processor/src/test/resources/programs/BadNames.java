import dev.ivory.*;

class BadNames {
  static final double e = 0.0818191908426;
  static final double COMPUTED = Math.sqrt(2);
  static final int c = 299792458;

  @Ivory("1 - e^2")
  static double FLATTENED; // error: ambiguous

  @Ivory("1 - BadNames.e^2")
  static double SPELLED_OUT;

  @Ivory("2*COMPUTED")
  static double NO_CONSTANT; // error: unknown-name

  @Ivory("1/c^2")
  static double LETTER; // error: type

  @Ivory("Other.HIDDEN")
  static int PRIVATE; // error: unknown-name

  @Ivory("8")
  static int N;

  @Ivory("8")
  static final int GENERATED = IvoryBadNames.GENERATED;

  static final int DERIVED = 2 * GENERATED;

  @Ivory("DERIVED + 1")
  static int NOT_IN_TIME; // error: unknown-name

  static class Inner {
    static final int N = 16;

    @Ivory("2*N")
    static int TWICE; // error: ambiguous
  }
}

class Other {
  private static final int HIDDEN = 1;
}

interface Physics {
  @Ivory("1.602176634e-19")
  double e = IvoryPhysics.e;
}

class Cell implements Physics {
  @Ivory("6.02214076e23*e")
  static double FARADAY; // error: ambiguous
}
