package dev.ivory.engine;

import dev.ivory.internal.failure.Failure;

/** What is wrong with an initialiser, and its first bad entry. */
public record Finding(Failure failure, Written entry) {}
