package dev.ivory.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the formulas of one top-level type for those who find the written values. */
public interface Judge {
  /** Reads the definitions of one type, without working them out. */
  void define(List<Formula> definitions);

  /** What is wrong with a written value, if there is one. An error of the formula is reported. */
  @Nullable Finding check(Check check, @Nullable Written written);
}
