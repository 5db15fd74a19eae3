package example;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import java.math.BigDecimal;
import lombok.Getter;
import lombok.RequiredArgsConstructor;
import lombok.Value;

/** Needs constructors and getters that Lombok writes. */
@IvoryAssert("isDistinct(Plan.values().code) && Plan.PRO.getCode() = 2")
final class Prices {
  @Getter
  @RequiredArgsConstructor
  enum Plan {
    FREE(1),
    PRO(2);

    private final int code;
  }

  @Value
  static class Money {
    BigDecimal amount;
    String currency;
  }

  @Ivory(value = "[19.9, \"EUR\"]", scale = 2)
  static final Money MONTHLY = IvoryPrices.MONTHLY();
}
