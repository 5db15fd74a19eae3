/**
 * JMH's benchmarks of the value types beside their peers, and the check of an answer that all
 * workloads use.
 */
@NullMarked
package dev.ivory.benchmarks.arithmetic;

import org.jspecify.annotations.NullMarked;
