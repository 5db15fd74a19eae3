package dev.ivory.cli.scan;

/** One line of a scan's output. */
public record Report(Verdict verdict, String line) {}
