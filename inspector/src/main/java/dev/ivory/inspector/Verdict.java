package dev.ivory.inspector;

/** How a constant stands to its proposed formula, the worst first. */
public enum Verdict {
  SLIP("likely slip", "likely slips"),
  NEARLY_RIGHT("nearly right", "nearly right"),
  SHORT("short", "short"),
  RIGHT("right", "right");

  private final String singular;
  private final String plural;

  Verdict(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  public String named(long count) {
    return count == 1 ? singular : plural;
  }
}
