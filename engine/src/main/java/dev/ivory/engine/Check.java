package dev.ivory.engine;

/**
 * What a written value is held to.
 *
 * @param rounding that of the field, if it has {@code @Ivory}
 */
public record Check(Formula formula, long ulps, double within, Field.Rounding rounding) {}
