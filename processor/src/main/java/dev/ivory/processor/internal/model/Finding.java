package dev.ivory.processor.internal.model;

import dev.ivory.internal.failure.Failure;

/** What is wrong with an initialiser, and its first bad entry. */
public record Finding(Failure failure, Written entry) {}
