import dev.ivory.*;

class Warnings {
  @IvoryCheck("√2")
  static final double CALLED = mine(); // warning: unchecked

  @Ivory("[1, 2]")
  static final int[] RIGHT = {1, 2};

  @Ivory("[1, 2]")
  static final int[] WRONG = {1, 3}; // warning: mismatch

  static double mine() {
    return 1;
  }
}
