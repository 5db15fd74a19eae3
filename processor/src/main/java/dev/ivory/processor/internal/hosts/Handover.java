package dev.ivory.processor.internal.hosts;

import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import java.text.BreakIterator;
import java.text.CharacterIterator;
import java.text.StringCharacterIterator;
import org.jspecify.annotations.Nullable;

/**
 * Tells the plugin that the processor watches this compilation's trees. Gradle loads the two with
 * different class loaders, so they share no static field. The one public slot that belongs to a
 * compilation is the sentence breaker of its {@link DocTrees}, and this sits there from the end of
 * processing until the plugin has looked. No comment is parsed in between.
 */
public final class Handover extends BreakIterator {
  private final @Nullable BreakIterator displaced;

  private Handover(@Nullable BreakIterator displaced) {
    this.displaced = displaced;
  }

  public static void post(JavacTask task) {
    DocTrees trees = DocTrees.instance(task);
    trees.setBreakIterator(new Handover(trees.getBreakIterator()));
  }

  public static boolean isPosted(JavacTask task) {
    BreakIterator slot = DocTrees.instance(task).getBreakIterator();
    return slot != null && slot.getClass().getName().equals(Handover.class.getName());
  }

  public static void withdraw(JavacTask task) {
    if (DocTrees.instance(task).getBreakIterator() instanceof Handover handover) {
      DocTrees.instance(task).setBreakIterator(handover.displaced);
    }
  }

  @Override
  public int first() {
    return 0;
  }

  @Override
  public int last() {
    return 0;
  }

  @Override
  public int next(int count) {
    return DONE;
  }

  @Override
  public int next() {
    return DONE;
  }

  @Override
  public int previous() {
    return DONE;
  }

  @Override
  public int following(int offset) {
    return DONE;
  }

  @Override
  public int current() {
    return 0;
  }

  @Override
  public CharacterIterator getText() {
    return new StringCharacterIterator("");
  }

  @Override
  public void setText(CharacterIterator text) {}
}
