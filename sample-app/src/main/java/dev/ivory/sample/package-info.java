/** An ordinary consumer of Ivory. */
@NullMarked
package dev.ivory.sample;

import org.jspecify.annotations.NullMarked;
