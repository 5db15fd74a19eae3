package dev.ivory.sample;

import dev.ivory.Ivory;
import dev.ivory.IvoryAssert;
import dev.ivory.IvoryCheck;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;

/** The limits, plans and prices of a service, and what must hold among them. */
@IvoryAssert(value = "sum(BACKOFF) < READ_TIMEOUT", message = "all retries fit into one timeout")
@IvoryAssert("isDistinct(Plan.values().code) && Plan.FREE.bytes < Plan.PRO.bytes")
final class Plans {
  enum Plan {
    FREE(1, 5L << 30, BigDecimal.ZERO),
    PRO(2, 2L << 40, new BigDecimal("19.90"));

    final int code;
    final long bytes;
    final BigDecimal net;

    Plan(int code, long bytes, BigDecimal net) {
      this.code = code;
      this.bytes = bytes;
      this.net = net;
    }
  }

  static final BigDecimal VAT = new BigDecimal("0.19");

  @IvoryCheck("0.5 'min'")
  static final Duration READ_TIMEOUT = Duration.ofSeconds(30);

  @Ivory("100 'ms' * 2^[0, 1, 2, 3]")
  static final List<Duration> BACKOFF = IvoryPlans.BACKOFF;

  /** In the order of the plans. */
  @Ivory(value = "Plan.values().net * (1 + VAT)", scale = 2, rounding = RoundingMode.HALF_UP)
  static final List<BigDecimal> GROSS = IvoryPlans.GROSS;

  private Plans() {}
}
