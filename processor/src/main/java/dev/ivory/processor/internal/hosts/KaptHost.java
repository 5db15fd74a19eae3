package dev.ivory.processor.internal.hosts;

import javax.annotation.processing.ProcessingEnvironment;

/**
 * Kotlin's kapt, which runs javac's processing over stubs and Java sources, and attributes neither.
 */
final class KaptHost extends JavacHost {
  KaptHost(ProcessingEnvironment environment) {
    super(environment);
  }

  @Override
  public CheckTime checkTime() {
    return trees() == null ? super.checkTime() : CheckTime.LAST_ROUND_WITH_TREES;
  }
}
