package example;

import dev.ivory.IvoryCheck;
import lombok.Getter;

public final class Slip {
  @Getter
  @IvoryCheck("table(n, 0, 3, n!)")
  private final int[] factorials = {1, 1, 2, 7};
}
