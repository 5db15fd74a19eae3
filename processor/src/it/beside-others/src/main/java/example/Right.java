package example;

import dev.ivory.Ivory;
import dev.ivory.IvoryCheck;
import lombok.Getter;

public final class Right {
  @Ivory("√2")
  public static final double ROOT = IvoryRight.ROOT;

  @Getter
  @IvoryCheck("table(n, 0, 3, n!)")
  private final int[] factorials = {1, 1, 2, 6};
}
