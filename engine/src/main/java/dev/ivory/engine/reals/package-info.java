/** Numbers without a normal form, and decisions about them. */
@NullMarked
package dev.ivory.engine.reals;

import org.jspecify.annotations.NullMarked;
