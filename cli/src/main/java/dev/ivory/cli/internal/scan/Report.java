package dev.ivory.cli.internal.scan;

/** One line of a scan's output. */
public record Report(Verdict verdict, String line) {}
