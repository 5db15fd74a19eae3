package dev.ivory.engine;

/**
 * What a written value is held to.
 *
 * @param digits for a {@code BigDecimal} with {@code @Ivory}, the digits that it is rounded to
 */
public record Check(Formula formula, long ulps, double within, int digits) {}
