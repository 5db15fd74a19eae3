package dev.ivory.inspector.formulas;

/** One line of a scan's output. */
public record Report(Verdict verdict, String line) {}
