/** Ivory beside its peers. Every workload checks its answers before it is timed. */
@NullMarked
package dev.ivory.benchmarks;

import org.jspecify.annotations.NullMarked;
