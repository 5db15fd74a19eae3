package dev.ivory.generator;

import java.util.List;
import java.util.SortedMap;

/**
 * What a generated class holds for other builds, as ASCII texts by name. A release passes over a
 * name that it does not know, so new data can go beside the formulas.
 */
public record StoredText(SortedMap<String, String> byName) {
  /**
   * The member interface that holds the texts. Each is the constants of its name and a number, from
   * 0 on.
   */
  public static final String HOLDER = "Ivory$Formulas";

  public static final String FORMULAS = "TEXT";

  /** How fields are rounded. */
  public static final String ROUNDINGS = "ROUNDING";

  /** The definitions and plain constants of a shared type. */
  public static final String SHARED = "SHARED";

  /** The members of a shared type's objects. */
  public static final String LAYOUT = "LAYOUT";

  public static final List<String> NAMES = List.of(FORMULAS, ROUNDINGS, SHARED, LAYOUT);
}
