package dev.ivory.processor.internal.checks;

import dev.ivory.engine.Mismatch;
import dev.ivory.engine.Written;
import dev.ivory.internal.failure.Failure;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A variable's initialiser as far as a compiler shows it, and the place for messages about it. */
interface Initializer {
  /** Its value, if it is a compile-time constant. */
  @Nullable Object constant();

  /** Its value and how it is written, or null if that cannot be read. */
  @Nullable Written read();

  void report(Mismatch mismatch, Diagnostic.Kind gravest);

  void report(Failure failure, Diagnostic.Kind gravest);
}
