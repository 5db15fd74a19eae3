package dev.ivory.engine;

import dev.ivory.internal.failure.Failure;
import java.util.List;

/**
 * What is wrong with an initialiser.
 *
 * @param entry its first bad entry
 * @param misses empty if its shape or its type is wrong
 */
public record Mismatch(Failure failure, Written entry, List<WrongEntry> misses) {}
