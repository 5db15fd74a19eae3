package dev.ivory.inspector;

import java.util.Locale;

/**
 * A formula that may be meant by a number.
 *
 * @param score the digits that it explains, less its own length
 * @param agreeing how many of the digits written agree
 * @param remark what else there is to say of it, or nothing
 */
public record Proposal(
    String formula, double score, int agreeing, int written, boolean isSlip, String remark) {
  public String evidence() {
    String digits =
        isSlip
            ? "only the first " + agreeing + " of " + written + " digits agree, so a likely slip"
            : agreeing + " digits agree";
    return digits
        + "; score "
        + String.format(Locale.ROOT, "%.1f", score)
        + (remark.isEmpty() ? "" : "; " + remark);
  }
}
