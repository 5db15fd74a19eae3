package example;

import dev.ivory.Ivory;
import dev.ivory.IvoryCheck;
import lombok.Getter;

public final class Right {
  @Ivory("√2")
  public static final double ROOT = IvoryRight.ROOT;

  @Ivory("table(n, 0, 3, n^2)")
  @SuppressWarnings("MutablePublicArray")
  public static final int[] SQUARES = IvoryRight.SQUARES;

  @Getter
  @IvoryCheck("table(n, 0, 3, n!)")
  private final int[] factorials = {1, 1, 2, 6};
}
