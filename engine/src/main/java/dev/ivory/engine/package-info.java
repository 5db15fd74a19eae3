/**
 * A formula and its names in, a value or a failure out. The other modules use only this package,
 * and nothing in the engine is promised to users.
 */
@NullMarked
package dev.ivory.engine;

import org.jspecify.annotations.NullMarked;
