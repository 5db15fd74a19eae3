package example;

import dev.ivory.Ivory;
import dev.ivory.Radical;
import lombok.Getter;
import lombok.Value;

@Value
public class Main {
  @Getter
  @Ivory("(1 + √5)/2")
  private static final Radical GOLDEN = IvoryMain.GOLDEN;

  @Ivory("GOLDEN")
  static final double CHECKED = 1.618033988749895;

  Radical length;

  public static void main(String[] arguments) {
    if (new Main(getGOLDEN()).getLength().doubleValue() != CHECKED) {
      throw new AssertionError(GOLDEN);
    }
    if (!Prices.MONTHLY.getAmount().toString().equals("19.90")) {
      throw new AssertionError(Prices.MONTHLY);
    }
  }
}
