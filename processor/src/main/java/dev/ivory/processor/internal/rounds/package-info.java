/** What happens when: in the rounds of processing, and before and after attribution. */
@NullMarked
package dev.ivory.processor.internal.rounds;

import org.jspecify.annotations.NullMarked;
