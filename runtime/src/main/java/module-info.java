/** Exact constants: the annotations, the six value types, and fraction fields. */
@SuppressWarnings("module") // The processor is built after this module, so javac cannot see it yet.
module dev.ivory {
  requires static org.jspecify;

  exports dev.ivory;
  exports dev.ivory.algebra;
  exports dev.ivory.internal.evaluation to
      dev.ivory.processor;
  exports dev.ivory.internal.failure to
      dev.ivory.processor;
  exports dev.ivory.internal.integers to
      dev.ivory.processor;
  exports dev.ivory.internal.normal to
      dev.ivory.processor;
  exports dev.ivory.internal.syntax to
      dev.ivory.processor;
  exports dev.ivory.internal.polynomials to
      dev.ivory.processor;
}
