package dev.ivory.inspector.rules.words;

import dev.ivory.inspector.known.UsualUnit;
import dev.ivory.inspector.reading.Words;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The one time or size that a comment states without any hedge.
 *
 * @param isBrief whether the comment has only a few words besides
 * @param isADefault whether it calls the amount a default
 */
record StatedAmount(
    double count, UsualUnit unit, String text, boolean isBrief, boolean isADefault) {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "(?i)(\\D*?)(?<![\\w.-])((\\d+(?:\\.\\d+)?) ?|("
              + String.join("|", Words.NUMBERS)
              + ") )([a-z]+)\\b(\\D*)");

  /** With such words, the amount is a bound, a part or something else's. */
  private static final Pattern HEDGE =
      Pattern.compile(
          "(?i)[~+<>*/;?]|\\b(than|over|under|above|below|least|most|about|around|roughly|approx\\w*|almost|nearly|plus|extra|more|less|longer|shorter|half|twice|per|was|not|instead|before|past|beyond|within|are|so|but|and|or|if|with|exceed\\w*|the \\d\\w*|late|later|early|earlier|should|may|might|can|could|up to|todo)\\b");

  /** A longer comment often tells why a number was chosen, and names another amount for that. */
  private static final int FEW_WORDS = 3;

  private static final Pattern SENTENCE = Pattern.compile("(?i)[=(]|\\b(is|for|of)\\b");

  static @Nullable StatedAmount in(String comment) {
    Matcher amount = comment.isEmpty() ? null : AMOUNT.matcher(comment);
    if (amount == null || !amount.matches() || HEDGE.matcher(comment).find()) {
      return null;
    }
    List<UsualUnit.Mention> units = UsualUnit.in(List.of(amount.group(5).toLowerCase(Locale.ROOT)));
    int otherWords = Words.split(amount.group(1) + " " + amount.group(6)).size();
    return units.isEmpty()
            || !units.get(0).unit().dimension().matches("time|information")
            || (otherWords > FEW_WORDS && SENTENCE.matcher(comment).find())
        ? null
        : new StatedAmount(
            amount.group(3) != null
                ? Double.parseDouble(amount.group(3))
                : Words.NUMBERS.indexOf(amount.group(4).toLowerCase(Locale.ROOT)),
            units.get(0).unit(),
            amount.group(2) + amount.group(5),
            otherWords <= FEW_WORDS,
            Words.split(comment).contains("default"));
  }
}
